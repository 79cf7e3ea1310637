namespace MarketMicro.Tapes;

/// <summary>
/// A clock that runs only while the market is open, so that nights, holidays and breaks take no time. It learns the
/// days from the trades of all symbols, which may come one by one and in any order.
/// </summary>
internal sealed class TradingClock(TradingHours hours, params IEnumerable<TradingClock.Day> known)
{
    private readonly List<Day> _days = [.. known];

    public TradingHours Hours => hours;

    /// <summary>The zone that leads from the times to the wall clock, or null if the two are one.</summary>
    public TimeZoneInfo? Zone { get; set; }

    /// <summary>The days that traded, in order.</summary>
    public IReadOnlyList<Day> Days => _days;

    /// <summary>The clock that has seen all trades of a tape.</summary>
    public static TradingClock Of(Tape tape, TradingHours hours)
    {
        long[] times = tape.Times!.Values;
        long[] wallClock = tape.WallClock!;
        var clock = new TradingClock(hours) { Zone = tape.Times.IsUtc ? tape.Zone : null };
        for (int row = 0; row < times.Length; row++)
        {
            clock.Observe(times[row], wallClock[row]);
        }

        return clock;
    }

    /// <summary>Takes note that the market traded. A trade outside the session changes nothing.</summary>
    public void Observe(long time, long wallClock)
    {
        if (hours.Continuous || !hours.Contains(wallClock))
        {
            return;
        }

        time = hours.Round(time);
        long start = hours.Cycle.Open(wallClock);
        int index = IndexOf(start);
        if (index < 0)
        {
            _days.Insert(~index, hours.Session is { } session
                ? new Day(start, ToTime(start), ToTime(start + session.Length))
                : new Day(start, time, time));
        }
        else if (hours.Session is null)
        {
            _days[index] = new Day(start, Math.Min(_days[index].Open, time), Math.Max(_days[index].Close, time));
        }

        long ToTime(long ticks) => Zone is null || ticks < 0 ? ticks : ZoneClock.ToUtc(ticks, Zone);
    }

    /// <summary>Whether any symbol has traded on the trading day of this moment.</summary>
    public bool HasTraded(long wallClock) => hours.Continuous || IndexOf(hours.Cycle.Open(wallClock)) >= 0;

    /// <summary>The seconds for which the market was open between two times.</summary>
    public double Seconds(long from, long to)
    {
        from = hours.Round(from);
        to = hours.Round(to);
        long ticks = hours.Continuous ? LessBreaks(from, to) : 0;
        for (int index = FirstClosingAfter(from); index < _days.Count && _days[index].Open < to; index++)
        {
            ticks += LessBreaks(Math.Max(from, _days[index].Open), Math.Min(to, _days[index].Close));
        }

        return (double)ticks / TimeSpan.TicksPerSecond;
    }

    private long LessBreaks(long from, long to) => hours.Breaks is { Pauses.Count: > 0 } breaks
        ? Math.Max(0, to - from - breaks.TicksBetween(ToWallClock(from), ToWallClock(to)))
        : to - from;

    private long ToWallClock(long time) => Zone is null ? time : ZoneClock.ToWallClock(time, Zone);

    /// <summary>The day's place in the list, or the complement of the place where it belongs.</summary>
    private int IndexOf(long start) =>
        _days is [.., var last] && last.Start == start ? _days.Count - 1 : _days.BinarySearch(new Day(start, 0, 0));

    private int FirstClosingAfter(long time)
    {
        int low = 0;
        int high = _days.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = _days[middle].Close > time ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>A day that traded. Its start is on the wall clock; its open and close are times of the tape.</summary>
    internal readonly record struct Day(long Start, long Open, long Close) : IComparable<Day>
    {
        public int CompareTo(Day other) => Start.CompareTo(other.Start);
    }
}
