using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Signing;

/// <summary>Estimates the Roll model's half-spread and variance from one symbol's trades of one day.</summary>
/// <remarks><see cref="SpreadMethod.Auto"/> fits no such model, and is <see cref="EffectiveSpread"/>'s.</remarks>
internal static class SpreadEstimator
{
    public static RollSpread Measure(
        Series day, SpreadMethod method, SigningSettings settings, CancellationToken cancellation)
    {
        ReadOnlySpan<double> prices = day.Prices;
        RollFit fit = method switch
        {
            SpreadMethod.RegimeSwitching => RegimeSwitching.Measure(prices, day.Times, cancellation),
            SpreadMethod.Approximation => Approximation.Measure(prices, day.Times, settings.Interval, cancellation),
            SpreadMethod.Gibbs => GibbsSampler.Measure(prices, settings, cancellation),
            SpreadMethod.Moments => RollMoments.Measure(LogPrices.Returns(prices)),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

        double price = ArrayStatistics.MedianInplace(prices.ToArray());
        return new RollSpread
        {
            Symbol = day.Symbol,
            Source = day.Source,
            Date = day.Date,
            Method = method,
            Count = day.Count,
            HalfSpread = (fit.HalfSpread * price).OrNull(),
            HalfSpreadBps = (fit.HalfSpread * Units.BasisPoints).OrNull(),
            Bounce = (fit.HalfSpread * price).OrNull(),
            EfficientVariance = fit.Status == SigningStatuses.VarianceCollapsed ? null : fit.Variance.OrNull(),
            HalfSpreadStandardError = (fit.HalfSpreadError * price).OrNull(),
            EfficientVarianceStandardError = fit.VarianceError.OrNull(),
            LogLikelihood = fit.LogLikelihood.OrNull(),
            Observations = fit.Observations,
            Status = Judge(day, method, fit, cancellation),
        };
    }

    private static string Judge(Series day, SpreadMethod method, RollFit fit, CancellationToken cancellation)
    {
        bool merges = method is SpreadMethod.RegimeSwitching or SpreadMethod.Approximation;
        if (fit.Status == SigningStatuses.ConstantPrices || !Persistence.IsStrong(day, merges, cancellation))
        {
            return fit.Status;
        }

        return fit.Status == Statuses.Ok
            ? SigningStatuses.PersistentFlow
            : $"{fit.Status}. {SigningStatuses.PersistentFlow}";
    }
}
