using System.Numerics;
using System.Runtime.CompilerServices;
using MarketMicro.Intensity;

namespace MarketMicro.Surveillance;

/// <summary>
/// Measures a wait by the share of a day's trades that its hours usually hold, so that nights and pauses count for
/// nothing and a late open for much. On that clock the intensity model, having seen n trades in the rest of the day,
/// gives a wait s the chance exp(-h), with the hazard h = -n ln(1 - s). Real trades cluster, so the day's highest
/// hazard must also stand out among those of other days.
/// </summary>
internal sealed class SilenceTest
{
    private const int Cells = 24 * Activity.CellsPerHour;
    private const double LeastScale = 0.25;
    private const double LargestShare = 0.99;
    private const double FewestSeconds = 60;

    // Up to each cell: the usual share of a day's trades, and the seconds for which the symbol is usually open.
    private readonly double[] _shares = new double[Cells + 1];
    private readonly double[] _seconds = new double[Cells + 1];
    private readonly Period _usualSpan;
    private readonly double _usualTrades;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SilenceTest(DayProfile[] days)
    {
        foreach (DayProfile day in days)
        {
            for (int hour = 0; hour < day.Hours.Length; hour++)
            {
                uint cells = (uint)day.Hours[hour].Cells;
                double share = (double)day.Hours[hour].Trades / day.Total.Trades / BitOperations.PopCount(cells);
                int first = (day.FirstHour + hour) * Activity.CellsPerHour;
                for (; cells != 0; cells &= cells - 1)
                {
                    _shares[first + BitOperations.TrailingZeroCount(cells) + 1] += share / days.Length;
                }
            }
        }

        for (int cell = 1; cell <= Cells; cell++)
        {
            _seconds[cell] = _seconds[cell - 1] + (_shares[cell] > 0 ? Activity.Cell / TimeSpan.TicksPerSecond : 0);
            _shares[cell] += _shares[cell - 1];
        }

        _usualTrades = Baseline.Median(Array.ConvertAll(days, day => (double)day.Total.Trades));
        _usualSpan = new Period(
            (long)Baseline.Median(Array.ConvertAll(days, day => (double)day.Span.Start)),
            (long)Baseline.Median(Array.ConvertAll(days, day => (double)day.Span.End)));
    }

    public static Comparison Of(DayProfile day, DayProfile[] others)
    {
        var test = new SilenceTest(others);
        Wait worst = test.Worst(day);
        Wait[] earlier = Array.ConvertAll(others, test.Worst);
        Comparison judged = new Comparison(
                AnomalyKind.Silence, day, worst.When, worst.Seconds, others,
                Array.ConvertAll(earlier, wait => wait.Seconds))
            .Judged(
                Baseline.Of(Array.ConvertAll(earlier, wait => double.LogP1(wait.Hazard)), LeastScale),
                double.LogP1(worst.Hazard));
        double byChance = worst.Seconds < FewestSeconds ? 1 : (day.Total.Trades + 1) * Math.Exp(-worst.Hazard);
        return judged with { Probability = Math.Clamp(byChance, judged.Probability, 1) };
    }

    private static double Within(double[] totals, Period period) =>
        UpTo(totals, period.End) - UpTo(totals, period.Start);

    private static double UpTo(double[] totals, long moment)
    {
        (long cell, long rest) = Math.DivRem(moment, Activity.Cell);
        return totals[cell] + ((totals[cell + 1] - totals[cell]) * rest / Activity.Cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Wait Worst(DayProfile day)
    {
        ReadOnlySpan<Period> waits =
            [.. day.Waits, new(_usualSpan.Start, day.Span.Start), new(day.Span.End, _usualSpan.End)];
        var worst = default(Period);
        double largest = 0;
        foreach (Period wait in waits)
        {
            if (Within(_shares, wait) is var share && share > largest)
            {
                worst = wait;
                largest = share;
            }
        }

        // A wait of the usual length is no news on a busy day.
        double silent = Math.Min(largest, LargestShare);
        var rate = new RateBelief(Math.Min(day.Total.Trades, _usualTrades), 1 - silent);
        return new Wait(worst, Math.Round(Within(_seconds, worst), 3), rate.CumulativeHazard(silent));
    }

    private readonly record struct Wait(Period When, double Seconds, double Hazard);
}
