using System.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// The intraday pattern in the form in which the price model takes it out (Jondeau, Lahaye and Rockinger, section
/// 3.2). The model steps from trade to trade, so a bin's variance is shared among its trades.
/// </summary>
internal sealed class Seasonality
{
    /// <summary>No factor is further than this from 1, however odd a few days were.</summary>
    private const double LargestFactor = 9;

    private static readonly long Width = PatternEstimator.DefaultInterval.Ticks;

    private readonly Season[] _seasons = [.. Enumerable.Repeat(Season.Average, (int)(TimeSpan.TicksPerDay / Width))];

    /// <summary>No pattern.</summary>
    public Seasonality()
    {
    }

    public Seasonality(Series past, CancellationToken cancellation)
    {
        IntradayPattern[] bins = PatternEstimator.Measure(
            past.Symbol, [new BinnedTrades(past, PatternEstimator.DefaultInterval, cancellation)], cancellation);
        double variance = Mean(bins, VariancePerTrade);
        double duration = Mean(bins, bin => bin.DurationSeconds);
        double logSize = Mean(bins, bin => bin.LogSize);
        foreach (IntradayPattern bin in bins)
        {
            _seasons[bin.TimeOfDay.Ticks / Width] = new Season(
                Factor(VariancePerTrade(bin) / variance),
                Factor(bin.DurationSeconds / duration),
                bin.LogSize - logSize ?? 0);
        }
    }

    /// <summary>Whether to estimate the pattern once so many days are over: after 5, 10, 20, 40 and so on.</summary>
    public static bool IsDue(int days) =>
        days % PeriodicVolatility.FewestDays == 0 && BitOperations.IsPow2(days / PeriodicVolatility.FewestDays);

    public Season At(long wallClock) => _seasons[wallClock % TimeSpan.TicksPerDay / Width];

    private static double? VariancePerTrade(IntradayPattern bin) =>
        bin.VolatilityFactor * bin.VolatilityFactor * bin.DurationSeconds;

    private static double Factor(double? ratio) =>
        ratio >= 0 ? Math.Clamp(ratio.Value, 1 / LargestFactor, LargestFactor) : 1;

    private static double Mean(IntradayPattern[] bins, Func<IntradayPattern, double?> value) =>
        bins.Sum(bin => bin.Count * value(bin) ?? 0) / bins.Sum(bin => value(bin) is null ? 0.0 : bin.Count);
}
