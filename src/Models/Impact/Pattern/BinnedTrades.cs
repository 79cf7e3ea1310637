using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>One symbol's trades by time of day. Only bins that have a trade on some day exist.</summary>
internal sealed class BinnedTrades
{
    /// <summary>A pause this long that covers a bin in which nobody ever trades is a break, not a duration.</summary>
    private const long ShortestBreak = 30 * TimeSpan.TicksPerMinute;

    private readonly long _width;

    public BinnedTrades(Series series, TimeSpan interval, CancellationToken cancellation)
    {
        _width = interval.Ticks;
        Source = series.Source;
        long[] clock = series.Tape.WallClock!;
        long[] starts =
            [.. Enumerable.Range(0, series.Count).Select(i => Start(clock[series.Row(i)])).Distinct().Order()];
        Bins = Array.ConvertAll(starts, start => new Bin(new TimeSpan(start)));
        foreach (Series day in series.Days())
        {
            AddDay(day, starts, cancellation);
        }
    }

    public string? Source { get; }

    /// <summary>In order of time.</summary>
    public IReadOnlyList<Bin> Bins { get; }

    private long Start(long wallClock) => wallClock % TimeSpan.TicksPerDay / _width * _width;

    private void AddDay(Series day, long[] starts, CancellationToken cancellation)
    {
        (long[] clock, long[] times) = (day.Tape.WallClock!, day.Tape.Times!.Values);
        double[] prices = day.Tape.Numbers(Field.Price)!.Snapped;
        double[]? sizes = day.Tape.Numbers(Field.Size)?.Values;
        double[] returns = new double[starts.Length];
        int before = day.Row(0);
        int bin = Array.BinarySearch(starts, Start(clock[before]));
        (int first, int last) = (bin, bin);
        for (int index = 0; index < day.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            (int row, int previous) = (day.Row(index), bin);
            long start = Start(clock[row]);
            bin = start == starts[bin] ? bin : Array.BinarySearch(starts, start);
            (first, last) = (Math.Min(first, bin), Math.Max(last, bin));

            long pause = times[row] - times[before];
            bool afterBreak = pause >= ShortestBreak && start - starts[previous] > (bin - previous) * _width;
            double seconds = index == 0 || afterBreak ? double.NaN : (double)pause / TimeSpan.TicksPerSecond;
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
