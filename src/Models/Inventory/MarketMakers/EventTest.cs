using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Inventory;

/// <summary>
/// Welch's two-sided t-test of a daily figure between event days and the others. The day is the unit because the
/// trades and traders of one day move together. It needs two days of each kind.
/// </summary>
internal sealed record EventTest(double? EventMean, double? OtherMean, double? PValue, string Status)
{
    /// <summary>Days without an event flag give a test with no values.</summary>
    public static EventTest Of(IEnumerable<(bool? IsEventDay, double Value)> days)
    {
        ILookup<bool?, double> kinds = days.ToLookup(day => day.IsEventDay, day => day.Value);
        var events = new RunningStatistics(kinds[true]);
        var others = new RunningStatistics(kinds[false]);
        var test = new EventTest(events.Mean.OrNull(), others.Mean.OrNull(), null, Statuses.Ok);
        if (Math.Min(events.Count, others.Count) < 2)
        {
            return kinds.Contains(null) ? test : test with { Status = InventoryStatuses.TooFewDays };
        }

        double one = events.Variance / events.Count;
        double other = others.Variance / others.Count;
        double freedom =
            Math.Pow(one + other, 2) / ((one * one / (events.Count - 1)) + (other * other / (others.Count - 1)));
        double t = Math.Abs(events.Mean - others.Mean) / Math.Sqrt(one + other);
        return double.IsFinite(freedom)
            ? test with { PValue = 2 * StudentT.CDF(0, 1, freedom, -t) }
            : test with { Status = InventoryStatuses.NoVariation };
    }
}
