using System.Numerics.Tensors;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Signing;

/// <summary>Sums up a day that a <see cref="SpreadTracker"/> has filled.</summary>
internal static class EffectiveSpread
{
    // With fewer, the bounce is uncertain by about a third or more.
    private const double FewestBounces = 5;

    // Beyond this many half-spreads a step, news and bounces cannot be told apart.
    private const double LongestStep = 0.75;

    // Within a whole second, drift passes for depth. That matters once depth is this share of the figure.
    private const double MostDepthInSeconds = 0.25;

    public static RollSpread Measure(Series day, SignedTrades signed)
    {
        SpreadTally tally = signed.Spread ?? throw new ArgumentException("The day has no tally.", nameof(signed));
        double halfSpread = TensorPrimitives.Average<double>(signed.HalfSpreads);
        double price = ArrayStatistics.MedianInplace(day.Prices.ToArray());
        var steps = EfficientSteps.Of(signed.EfficientPrices, tally.Bursts - 1);
        bool hasVariance = tally.Bursts >= RollFit.FewestObservations && steps.Variance > 0;
        return new RollSpread
        {
            Symbol = day.Symbol,
            Source = day.Source,
            Date = day.Date,
            Method = SpreadMethod.Auto,
            Count = day.Count,
            HalfSpread = halfSpread.OrNull(),
            HalfSpreadBps = (halfSpread / price * Units.BasisPoints).OrNull(),
            Bounce = Math.Max(0, halfSpread - (tally.Depth / day.Count)).OrNull(),
            EfficientVariance = hasVariance ? steps.Variance : null,
            HalfSpreadStandardError = tally.StandardError(day.Count).OrNull(),
            EfficientVarianceStandardError = hasVariance ? steps.VarianceError.OrNull() : null,
            Observations = tally.Bursts,
            Status = Judge(day, signed, tally, halfSpread, steps.MeanLength),
        };
    }

    private static string Judge(Series day, SignedTrades signed, SpreadTally tally, double halfSpread, double step)
    {
        if (double.IsNaN(halfSpread))
        {
            return day.Count == 1 ? SigningStatuses.TooFewTrades : SigningStatuses.ConstantPrices;
        }

        if (tally.Bounces < FewestBounces)
        {
            return tally.HasPast ? SigningStatuses.LeansOnEarlierDays : SigningStatuses.FewBounces;
        }

        if (day.Tape.Times is null && Persistence.IsStrong(signed.Signs))
        {
            return SigningStatuses.SweepsUnseen;
        }

        if (tally.HasWholeSeconds && tally.Depth > MostDepthInSeconds * halfSpread * day.Count)
        {
            return SigningStatuses.CoarseStamps;
        }

        return step > LongestStep * halfSpread ? SigningStatuses.NewsHidesSpread : Statuses.Ok;
    }
}
