using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Bars;

/// <summary>
/// Bars that close with the trade that brings a measure up to a threshold. That trade is not split, and no excess is
/// carried over. A bar runs on through the night, and so does its return. Nothing looks ahead.
/// </summary>
/// <param name="threshold">Null to size the bars from earlier days.</param>
/// <param name="perDay">The number of bars a day at which that sizing aims.</param>
internal sealed class ThresholdBars(BarMeasure measure, double? threshold, int perDay) : IBarMaker
{
    private const int RememberedDays = 20;
    private const int Bisections = 16;

    /// <summary>Ten sizes of 0.1 must reach 1, although their binary sum falls short of it.</summary>
    private const double Slack = 1 - 1e-12;

    private readonly Dictionary<(int, string?), Progress> _series = [];

    /// <summary>The trades of first days, which only size the bars of the days that follow.</summary>
    public long SizingTrades { get; private set; }

    /// <summary>The trades in bars that are still open.</summary>
    public long UnfinishedTrades => _series.Values.Sum(series => (long)(series.Open?.Count ?? 0));

    /// <summary>Whether a day came after a later one, so that its series had to start afresh.</summary>
    public bool HasRestarted { get; private set; }

    public Bar[][] Make(BarDay[] days, CancellationToken cancellation) => Array.ConvertAll(days, day =>
    {
        cancellation.ThrowIfCancellationRequested();
        return Make(day);
    });

    /// <summary>The row after each bar that closes. <paramref name="sum"/> is what the open bar has gathered.</summary>
    private static List<int> Cut(double[] amounts, double limit, ref double sum)
    {
        var ends = new List<int>();
        for (int i = 0; i < amounts.Length; i++)
        {
            sum += amounts[i];
            if (Math.Abs(sum) >= limit * Slack)
            {
                ends.Add(i + 1);
                sum = 0;
            }
        }

        return ends;
    }

    private Bar[] Make(BarDay day)
    {
        ReadOnlySpan<long> times = day.Trades.Times;
        Progress series = Continue(day.Trades.Key, times[0], times[^1]);
        double[] amounts = Amounts(day);
        double? limit = threshold ?? (series.Fitting.Count > 0 ? series.Fitting.Median() : null);
        if (threshold is null && Fitting(amounts) is > 0 and var fitting)
        {
            series.Fitting = [.. series.Fitting.TakeLast(RememberedDays - 1), fitting];
        }

        if (limit is null)
        {
            SizingTrades += times.Length;
            return [];
        }

        double sum = series.Sum;
        List<int> ends = Cut(amounts, limit.Value, ref sum);
        series.Sum = sum;
        var intervals = new List<TimeGrid.Interval>();
        foreach (int end in ends.Append(times.Length).Distinct())
        {
            int first = intervals is [.., var last] ? last.Next : 0;
            intervals.Add(new TimeGrid.Interval(times[first], times[end - 1], first, end - first));
        }

        Bar[] bars = day.Sum(intervals, endsOnTrade: true);
        bars[0] = series.Open?.Then(bars[0]) ?? bars[0];
        series.Open = bars.Length > ends.Count ? bars[^1] : null;
        foreach (ref Bar bar in bars.AsSpan(0, ends.Count))
        {
            bar = bar with { Reference = series.Close ?? bar.Open };
            series.Close = bar.Close;
        }

        return bars[..ends.Count];
    }

    private Progress Continue((int, string?) key, long first, long last)
    {
        if (!_series.TryGetValue(key, out Progress? series) || first < series.Time)
        {
            HasRestarted |= series is not null;
            series = _series[key] = new Progress();
        }

        series.Time = last;
        return series;
    }

    private double[] Amounts(BarDay day)
    {
        ReadOnlySpan<double> prices = day.Trades.Prices;
        ReadOnlySpan<double> sizes = day.Trades.Sizes;
        ReadOnlySpan<sbyte> signs = day.Signs;
        double[] amounts = new double[prices.Length];
        for (int i = 0; i < amounts.Length; i++)
        {
            amounts[i] = measure switch
            {
                BarMeasure.Volume => sizes[i],
                BarMeasure.Value => Math.Abs(prices[i]) * sizes[i],
                BarMeasure.Imbalance => signs[i] * sizes[i],
                _ => 1,
            };
        }

        return amounts;
    }

    /// <summary>
    /// The threshold that would have cut this day into the wanted number of bars. It is searched for, since large
    /// trades overshoot and signed ones cancel.
    /// </summary>
    private double Fitting(double[] amounts)
    {
        double low = 0;
        double high = amounts.Sum(Math.Abs) / perDay;
        for (int step = 0; step < Bisections && high > 0; step++)
        {
            double middle = (low + high) / 2;
            double sum = 0;
            (low, high) = Cut(amounts, middle, ref sum).Count >= perDay ? (middle, high) : (low, middle);
        }

        return low > 0 ? low : high;
    }

    /// <summary>What one day of a series leaves to the next.</summary>
    private sealed class Progress
    {
        public long Time { get; set; }

        public Bar? Open { get; set; }

        public double Sum { get; set; }

        public double? Close { get; set; }

        public List<double> Fitting { get; set; } = [];
    }
}
