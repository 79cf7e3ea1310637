using MarketMicro.Numerics;

namespace MarketMicro.Surveillance;

/// <summary>The tests of single moves of the price.</summary>
internal static class PriceTests
{
    private const double LeastJumpScale = 0.25;

    /// <summary>Returns have heavy tails, however many days have been seen.</summary>
    private const int MostFreedom = 10;

    /// <summary>The largest move stands out if the filter calls it a jump and other days had none like it.</summary>
    public static Comparison? Jump(DayProfile day, DayProfile[] others)
    {
        DayProfile[] moved = Array.FindAll(others, other => other.Step.Value != 0);
        if (moved.Length < Baseline.Fewest || day.Step.Value == 0)
        {
            return null;
        }

        double[] history = Array.ConvertAll(moved, other => Math.Abs(other.Step.Value));
        double size = Math.Abs(day.Step.Value);
        Comparison judged = new Comparison(AnomalyKind.Jump, day, day.Step.When, size, moved, history)
            .Judged(Baseline.Of(Array.ConvertAll(history, Math.Log), LeastJumpScale), Math.Log(size));
        return judged with
        {
            Direction = Math.Sign(day.Step.Value),
            Probability = day.Jump is null ? 1 : judged.Probability,
        };
    }

    /// <summary>
    /// The chance that the last half hour of a day, and the time from its close to half an hour after the next open,
    /// both move so far in opposite directions.
    /// </summary>
    /// <param name="earlier">The symbol's days before <paramref name="next"/>, oldest first.</param>
    public static Comparison? CloseReversal(DayProfile next, DayProfile[] earlier)
    {
        DayProfile day = earlier[^1] with { Source = next.Source };
        DayProfile[] others = earlier[..^1];
        long reopening = next.Origin - day.Origin + next.Span.Start;
        if (others.Length < Baseline.Fewest || reopening - day.Span.End < TimeSpan.TicksPerHour)
        {
            return null;
        }

        double[] closes = Array.ConvertAll(others, IntoClose);
        double[] nights = [.. others.Select((other, i) => Overnight(other, earlier[i + 1]))];
        double move = IntoClose(day);
        double undone = Math.Min(Math.Abs(move), -Math.Sign(move) * Overnight(day, next));
        var when = new Period(Math.Max(day.Span.Start, day.Span.End - DayProfiler.Edge), reopening + DayProfiler.Edge);
        var comparison =
            new Comparison(AnomalyKind.CloseReversal, day, when, undone, others, Array.ConvertAll(closes, Math.Abs));

        // A bounce between bid and ask undoes itself, so no move is surer than half a day's largest step.
        double bounce = Baseline.Median(Array.ConvertAll(others, other => Math.Abs(other.Step.Value))) / 2;
        if (bounce == 0 || undone <= Math.Abs(move) / 2)
        {
            return comparison;
        }

        Baseline close = Moves(closes, bounce);
        Baseline night = Moves(nights, bounce);
        return comparison with
        {
            Direction = Math.Sign(move),
            Deviation = undone / close.Scale,
            Probability = 2 * close.Chance(undone / close.Scale) * night.Chance(undone / night.Scale),
        };
    }

    private static Baseline Moves(double[] moves, double leastScale)
    {
        var baseline = Baseline.Of(moves, leastScale);
        return new Baseline(0, double.Hypot(baseline.Centre, baseline.Scale), Math.Min(baseline.Count, MostFreedom));
    }

    private static double IntoClose(DayProfile day) => Units.BasisPoints * Math.Log(day.Close / day.Evening);

    private static double Overnight(DayProfile day, DayProfile next) =>
        Units.BasisPoints * Math.Log(next.Morning / day.Close);
}
