using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Preparation;

/// <summary>
/// Removes the trades that the papers remove, and counts them over all the tapes that it is given: those outside the
/// session and the opening auction (Jondeau, Lahaye and Rockinger, section 3), and irregular trades and reversals (van
/// der Wel, Menkveld and Sarkar, note 11). The reversal rule looks one trade ahead.
/// </summary>
/// <param name="maximumReversal">The largest return that may reverse at once, as a fraction of the price.</param>
internal sealed class TradeCleaner(double maximumReversal, IReadOnlyCollection<CleaningRule> spared)
{
    public const double DefaultMaximumReversal = 0.0025;

    public CleaningReport Report { get; } = new();

    public Tape Clean(Tape tape, TaqCodes codes, CancellationToken cancellation)
    {
        bool[] keep = new bool[tape.Count];
        TradingHours hours = tape.Hours;
        Report.Count += tape.Count;
        foreach (Series day in tape.WithHours(hours.Inherited).BySymbolAndDay())
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> rows = [.. Enumerable.Range(0, day.Count).Select(day.Row)];
            Report.OutsideSession +=
                hours.CanExclude ? rows.RemoveAll(row => !hours.Contains(tape.WallClock![row])) : 0;
            Report.Correction += Apply(CleaningRule.Correction, () => rows.RemoveAll(codes.IsCorrected));
            Report.OpeningAuction += Apply(CleaningRule.OpeningAuction, () => RemoveOpening(hours, day, codes, rows));
            Report.SaleCondition += Apply(CleaningRule.SaleCondition, () => rows.RemoveAll(row =>
                codes.IsIrregular(row) && !codes.IsOpening(row)));
            Report.Reversal += Apply(
                CleaningRule.Reversal, () => RemoveReversals(tape.Numbers(Field.Price)!.Snapped, rows));
            rows.ForEach(row => keep[row] = true);
        }

        return tape.Where(row => keep[row]);
    }

    private int Apply(CleaningRule rule, Func<int> remove) => spared.Contains(rule) ? 0 : remove();

    /// <summary>The auction is marked by its sale condition, or else is the day's first time stamp and price.</summary>
    private static int RemoveOpening(TradingHours hours, Series day, TaqCodes codes, List<int> rows)
    {
        if (codes.Conditions is not null)
        {
            return rows.RemoveAll(codes.IsOpening);
        }

        Tape tape = day.Tape;
        if (rows is not [var first, ..] || tape.Times is null || NeverCloses(hours, day))
        {
            return 0;
        }

        long[] times = tape.Times.Values;
        double[] prices = tape.Numbers(Field.Price)!.Snapped;
        return rows.RemoveAll(row => times[row] == times[first] && prices[row] == prices[first]);
    }

    private static bool NeverCloses(TradingHours hours, Series day) =>
        hours.Session is { } session ? session.Length == TimeSpan.TicksPerDay : day.RunsRoundTheClock();

    /// <summary>A move is measured from the last trade kept, so the good trade between two bad ones stays.</summary>
    private int RemoveReversals(double[] prices, List<int> rows)
    {
        int kept = Math.Min(1, rows.Count);
        for (int i = 1; i < rows.Count; i++)
        {
            double price = prices[rows[i]];
            if (i == rows.Count - 1
                || LargeMove(prices[rows[kept - 1]], price) * LargeMove(price, prices[rows[i + 1]]) >= 0)
            {
                rows[kept++] = rows[i];
            }
        }

        int removed = rows.Count - kept;
        rows.RemoveRange(kept, removed);
        return removed;
    }

    private int LargeMove(double from, double to) =>
        Math.Abs(Decimals.Difference(to, from)) > Decimals.Snap(maximumReversal * from) ? to.CompareTo(from) : 0;
}
