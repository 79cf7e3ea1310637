using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// The intraday patterns of volatility, duration, size and value (Jondeau, Lahaye and Rockinger, section 3.2). It uses
/// all the days that it is given.
/// </summary>
internal static class PatternEstimator
{
    public static readonly TimeSpan DefaultInterval = TimeSpan.FromMinutes(10);

    /// <summary>One result for each bin of one symbol, or of several pooled.</summary>
    public static IntradayPattern[] Measure(
        string? symbol, IReadOnlyList<BinnedTrades> symbols, CancellationToken cancellation)
    {
        Bin[][] bins =
        [
            .. symbols.SelectMany(one => one.Bins).GroupBy(bin => bin.Start).Select(same => same.ToArray())
                .OrderBy(same => same[0].SinceDayStart),
        ];
        double[][] returns = Array.ConvertAll(bins, same => same.SelectMany(bin => bin.Returns).ToArray());
        double[] minutes = Array.ConvertAll(bins, same => same[0].SinceDayStart.TotalMinutes);
        double[] trades = Array.ConvertAll(bins, same => (double)same.Sum(bin => bin.Count));

        double[] volatility = PeriodicVolatility.Factors(returns);
        double[] duration = Pool(symbols, bins, bin => bin.Duration, scales: true);
        double[] logSize = Pool(symbols, bins, bin => bin.LogSize, scales: false);
        double[] logValue = Pool(symbols, bins, bin => bin.LogValue, scales: false);

        string? source = Sources.Describe(symbols.Select(one => one.Source));
        double[] days = Array.ConvertAll(returns, bin => (double)bin.Length);
        double[] smoothVolatility = PeriodicVolatility.Normalize(Loess.Smooth(minutes, volatility, days, cancellation));
        double[] smoothSize = Smooth(logSize);
        double[] smoothValue = Smooth(logValue);

        // In logarithms, or the long waits after hours would spill into the close.
        double[] smoothDuration = Array.ConvertAll(Smooth(Array.ConvertAll(duration, Math.Log)), Math.Exp);
        return
        [
            .. bins.Select((same, i) => new IntradayPattern
            {
                Symbol = symbol,
                Source = source,
                TimeOfDay = same[0].Start,
                Count = (int)trades[i],
                Days = returns[i].Length,
                VolatilityFactor = smoothVolatility[i].OrNull(),
                DurationSeconds = smoothDuration[i].OrNull(),
                LogSize = smoothSize[i].OrNull(),
                LogValue = smoothValue[i].OrNull(),
                RawVolatilityFactor = volatility[i].OrNull(),
                RawDurationSeconds = duration[i].OrNull(),
                RawLogSize = logSize[i].OrNull(),
                RawLogValue = logValue[i].OrNull(),
                Status = double.IsNaN(volatility[i]) ? ImpactStatuses.TooFewDays
                    : double.IsNaN(duration[i]) ? ImpactStatuses.NoDurations
                    : double.IsNaN(logSize[i]) ? ImpactStatuses.NoSizes
                    : Statuses.Ok,
            }),
        ];

        double[] Smooth(double[] values) => Loess.Smooth(minutes, values, trades, cancellation);
    }

    /// <summary>
    /// The mean over the symbols in each bin. Each symbol is first brought to the common level, or one that is absent
    /// from a bin would leave a step there.
    /// </summary>
    /// <param name="scales">Whether levels differ by a factor rather than by a shift.</param>
    private static double[] Pool(
        IReadOnlyList<BinnedTrades> symbols, Bin[][] bins, Func<Bin, double> value, bool scales)
    {
        double[] levels = [.. symbols.Select(one => Mean(one.Bins.Select(value)))];
        double common = Mean(levels);
        Dictionary<Bin, double> levelled = symbols
            .Zip(levels, (one, level) => one.Bins.Select(bin => (bin, Level(value(bin), level))))
            .SelectMany(pairs => pairs)
            .ToDictionary();
        return Array.ConvertAll(bins, same => Mean(same.Select(bin => levelled[bin])));

        double Level(double own, double level) => scales && level > 0 ? own * (common / level) : own + (common - level);
    }

    private static double Mean(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
}
