using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>One symbol's trades by time of day. Only bins that have a trade on some day exist.</summary>
internal sealed class BinnedTrades
{
    private readonly TradingHours _hours;
    private readonly long _width;

    public BinnedTrades(Series series, TimeSpan interval, CancellationToken cancellation)
    {
        _width = interval.Ticks;
        _hours = series.FindHours();
        Source = series.Source;
        long[] clock = series.Tape.WallClock!;
        long[] starts =
            [.. Enumerable.Range(0, series.Count).Select(i => Start(clock[series.Row(i)])).Distinct().Order()];
        Bins = Array.ConvertAll(starts, start => new Bin(new TimeSpan(start), _hours.DayStart));
        int? lastRow = null;
        foreach (Series day in series.Days())
        {
            AddDay(day, _hours.Continuous ? lastRow : null, starts, cancellation);
            lastRow = day.Row(day.Count - 1);
        }
    }

    public string? Source { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Bin> Bins { get; }

    private long Start(long wallClock) => (wallClock - _hours.DayOf(wallClock)) / _width * _width;

    /// <param name="earlier">The row before the day's first, where no night lies between them.</param>
    private void AddDay(Series day, int? earlier, long[] starts, CancellationToken cancellation)
    {
        long[] clock = day.Tape.WallClock!;
        long[] times = day.Tape.Times!.Values;
        double[] prices = day.Tape.Numbers(Field.Price)!.Snapped;
        double[]? sizes = day.Tape.Numbers(Field.Size)?.Values;
        double[] returns = new double[starts.Length];
        int before = earlier ?? day.Row(0);
        int bin = Array.BinarySearch(starts, Start(clock[day.Row(0)]));
        int first = bin;
        int last = bin;
        for (int index = 0; index < day.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            int row = day.Row(index);
            long start = Start(clock[row]);
            bin = start == starts[bin] ? bin : Array.BinarySearch(starts, start);
            first = Math.Min(first, bin);
            last = Math.Max(last, bin);

            bool endsWait = row != before && !_hours.Interrupts(clock[before], clock[row]);
            double seconds = endsWait ? (double)(times[row] - times[before]) / TimeSpan.TicksPerSecond : double.NaN;
            Bins[bin].Add(seconds, prices[row], sizes?[row] ?? double.NaN);
            returns[bin] += prices[row] == prices[before] ? 0 : Math.Log(prices[row] / prices[before]);
            before = row;
        }

        double volatility = PeriodicVolatility.Bipower(returns.AsSpan(first..(last + 1)));
        for (bin = first; bin <= last && volatility > 0; bin++)
        {
            Bins[bin].Returns.Add(returns[bin] / volatility);
        }
    }
}
