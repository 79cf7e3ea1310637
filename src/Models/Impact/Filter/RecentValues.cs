namespace MarketMicro.Impact;

/// <summary>The latest values of a stream, for estimates that need them sorted now and then.</summary>
internal sealed class RecentValues(int capacity)
{
    private readonly double[] _ring = new double[capacity];
    private readonly double[] _sorted = new double[capacity];
    private int _count;
    private int _next;
    private int _fresh;

    /// <summary>Returns whether to estimate again: after a quarter more, or a whole ring once full.</summary>
    public bool Add(double value)
    {
        _ring[_next] = value;
        _next = _next + 1 == capacity ? 0 : _next + 1;
        _count = Math.Min(_count + 1, capacity);
        return ++_fresh >= (_count == capacity ? capacity : _count / 4);
    }

    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<double> Sort()
    {
        _fresh = 0;
        Span<double> sorted = _sorted.AsSpan(0, _count);
        _ring.AsSpan(0, _count).CopyTo(sorted);
        sorted.Sort();
        return sorted;
    }
}
