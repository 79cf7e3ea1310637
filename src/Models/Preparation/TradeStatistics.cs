using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Preparation;

/// <summary>
/// The summary of Jondeau, Lahaye and Rockinger's Table 1. No return or duration spans a night or a break.
/// </summary>
internal static class TradeStatistics
{
    /// <param name="signs">The sign of every row of the series' tape, if known.</param>
    public static TradeSummary Summarize(Series trades, SignColumn? signs)
    {
        List<Series> parts = trades.Stretches(trades.FindHours());
        double[] returns =
            [.. parts.SelectMany(part => Steps(part.Prices, (from, to) => Units.BasisPoints * Math.Log(to / from)))];
        double[] durations =
            [.. parts.SelectMany(part => Steps(part.Times, (from, to) => TimeSpan.FromTicks(to - from).TotalSeconds))];
        double[] prices = [.. trades.Prices];
        double[] sizes = [.. trades.Sizes];
        double[] values = [.. sizes.Zip(prices, (size, price) => size * price).Where(double.IsFinite)];
        sizes = Array.FindAll(sizes, double.IsFinite);
        ReadOnlySpan<sbyte> sides = trades.Gather(signs?.Values);
        int buys = sides.Count((sbyte)1);
        int sells = sides.Count((sbyte)-1);

        Array.Sort(returns);
        (double skewness, double kurtosis) = returns.PopulationSkewnessKurtosis();
        var summary = new TradeSummary
        {
            Symbol = trades.Symbol,
            Source = trades.Source,
            Start = trades.Time(0),
            End = trades.Time(trades.Count - 1),
            Days = trades.Days().Count,
            Count = trades.Count,
            MeanPrice = prices.Mean(),
            Volume = sizes.Length > 0 ? Decimals.Snap(sizes.Sum()) : null,
            MeanSize = sizes.Mean().OrNull(),
            MedianSize = sizes.Median().OrNull(),
            MeanValue = values.Mean().OrNull(),
            MedianValue = values.Median().OrNull(),
            MeanDuration = durations.Mean().OrNull(),
            MedianDuration = durations.Median().OrNull(),
            MeanReturnBps = returns.Mean().OrNull(),
            VolatilityBps = returns.StandardDeviation().OrNull(),
            VolatilityPerSecondBps = (returns.StandardDeviation() / Math.Sqrt(durations.Mean())).OrNull(),
            Skewness = skewness.OrNull(),
            Kurtosis = (kurtosis + 3).OrNull(),
            TailIndex = TailIndex.Hill(returns).OrNull(),
            UnchangedShare = ((double)returns.Count(change => change == 0) / returns.Length).OrNull(),
            BuyShare = ((double)buys / (buys + sells)).OrNull(),
        };
        return summary with { Status = Explain(summary) };
    }

    private static double[] Steps<T>(ReadOnlySpan<T> values, Func<T, T, double> step)
    {
        double[] steps = new double[Math.Max(0, values.Length - 1)];
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i] = step(values[i], values[i + 1]);
        }

        return steps;
    }

    private static string Explain(TradeSummary summary)
    {
        string?[] reasons =
        [
            summary.Start is null ? "no times" : summary.MeanDuration == 0 ? "no time passes" : null,
            summary.Volume is null ? "no sizes" : null,
            summary.BuyShare is null ? "no signs" : null,
            summary.TailIndex is null ? "too few price changes" : null,
        ];
        return string.Join(", ", reasons.OfType<string>()) is [var first, .. var rest]
            ? char.ToUpperInvariant(first) + rest
            : Statuses.Ok;
    }
}
