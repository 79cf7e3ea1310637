using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>Which trades of a series are the fills of one order. An order's fills follow one another.</summary>
/// <remarks>
/// <see cref="OpenOrder"/> holds the rule and <see cref="GapCensus"/> finds the moment. Without times, each trade is
/// an order.
/// </remarks>
internal sealed class Orders
{
    private readonly bool[] _starts;

    private Orders(bool[] starts, TimeSpan moment)
    {
        _starts = starts;
        Moment = moment;
        Count = starts.AsSpan().Count(true);
    }

    /// <summary>The number of orders.</summary>
    public int Count { get; }

    /// <summary>The longest gap between two fills of one order. Zero is a shared stamp.</summary>
    public TimeSpan Moment { get; }

    /// <summary>For each position of the series, whether its fill starts an order.</summary>
    public ReadOnlySpan<bool> Starts => _starts;

    /// <summary>
    /// The position of each order's first fill, and then the series' length: order k is Bounds[k]..Bounds[k + 1].
    /// </summary>
    public int[] Bounds => field ??= [.. Enumerable.Range(0, _starts.Length).Where(i => _starts[i]), _starts.Length];

    /// <summary>Finds the orders with one moment, read from the whole series. That alone looks ahead.</summary>
    /// <param name="useSigns">False leaves the Sign field unread, as a signer must.</param>
    /// <param name="moment">A moment that is known already, such as that of all the symbol's days.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Orders Of(Series series, bool useSigns = true, TimeSpan? moment = null)
    {
        if (series.Tape.Times is null)
        {
            return OneEach(series);
        }

        var fills = new Fills(series, useSigns);
        long ticks = (moment ?? MomentOf(fills.Times)).Ticks;
        bool[] starts = new bool[series.Count];
        OpenOrder order = default;
        for (int i = 0; i < starts.Length; i++)
        {
            starts[i] = OpenOrder.Advance(ref order, fills[i], ticks);
        }

        return new Orders(starts, TimeSpan.FromTicks(ticks));
    }

    /// <summary>Finds the orders without looking ahead. <see cref="Moment"/> is the one reached at the end.</summary>
    /// <param name="tracker">New, or as the symbol's earlier trades left it, with an order that may go on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Orders Causal(Series series, OrderTracker tracker, bool useSigns = true)
    {
        if (series.Tape.Times is null)
        {
            return OneEach(series);
        }

        var fills = new Fills(series, useSigns);
        bool[] starts = new bool[series.Count];
        for (int i = 0; i < starts.Length; i++)
        {
            starts[i] = tracker.Add(fills[i]);
        }

        return new Orders(starts, tracker.Moment);
    }

    /// <summary>The moment of trades at these times, which never decrease.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static TimeSpan MomentOf(ReadOnlySpan<long> times)
    {
        var gaps = new GapCensus();
        for (int i = 1; i < times.Length; i++)
        {
            gaps.Add(times[i] - times[i - 1]);
        }

        return TimeSpan.FromTicks(gaps.Moment());
    }

    /// <summary>What was found, in words for <c>-Verbose</c>.</summary>
    public string Describe()
    {
        string within = Moment == TimeSpan.Zero
            ? "share a time stamp"
            : FormattableString.Invariant($"are at most {Moment.TotalMilliseconds:0.####} ms apart");
        return FormattableString.Invariant($"{_starts.Length:N0} trades are {Count:N0} orders, whose fills {within}.");
    }

    private static Orders OneEach(Series series) => new([.. Enumerable.Repeat(true, series.Count)], TimeSpan.Zero);
}
