namespace MarketMicro.Tapes;

/// <summary>
/// A clock that runs only while the market is open, so that nights and holidays take no time. It learns the days from
/// the trades of all symbols, which may come one by one and in any order.
/// </summary>
internal sealed class TradingClock(TradingHours hours, params IEnumerable<TradingClock.Day> known)
{
    private readonly List<Day> _days = [.. known];

    public TradingHours Hours => hours;

    /// <summary>The days that traded, in order.</summary>
    public IReadOnlyList<Day> Days => _days;

    /// <summary>The clock that has seen all trades of a tape.</summary>
    public static TradingClock Of(Tape tape, TradingHours hours)
    {
        var clock = new TradingClock(hours);
        (long[] times, long[] wallClock) = (tape.Times!.Values, tape.WallClock!);
        TimeZoneInfo? zone = tape.Times.IsUtc ? tape.Zone : null;
        for (int row = 0; row < times.Length; row++)
        {
            clock.Observe(times[row], wallClock[row], zone);
        }

        return clock;
    }

    /// <summary>Takes note that the market traded. A trade outside the session changes nothing.</summary>
    /// <param name="zone">The zone that leads from the time to the wall clock, or null if the two are one.</param>
    public void Observe(long time, long wallClock, TimeZoneInfo? zone)
    {
        if (hours.Continuous || !hours.Contains(wallClock))
        {
            return;
        }

        time = hours.Round(time);
        long start = hours.DayOf(wallClock);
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

        long ToTime(long ticks) => zone is null || ticks < 0 ? ticks : ZoneClock.ToUtc(ticks, zone);
    }

    /// <summary>Whether any symbol has traded on the trading day of this moment.</summary>
    public bool HasTraded(long wallClock) => hours.Continuous || IndexOf(hours.DayOf(wallClock)) >= 0;

    /// <summary>The seconds for which the market was open between two times.</summary>
    public double Seconds(long from, long to)
    {
        (from, to) = (hours.Round(from), hours.Round(to));
        long ticks = hours.Continuous ? to - from : 0;
        for (int index = FirstClosingAfter(from); index < _days.Count && _days[index].Open < to; index++)
        {
            ticks += Math.Min(to, _days[index].Close) - Math.Max(from, _days[index].Open);
        }

        return (double)ticks / TimeSpan.TicksPerSecond;
    }

    /// <summary>The day's place in the list, or the complement of the place where it belongs.</summary>
    private int IndexOf(long start) =>
        _days is [.., var last] && last.Start == start ? _days.Count - 1 : _days.BinarySearch(new Day(start, 0, 0));

    private int FirstClosingAfter(long time)
    {
        (int low, int high) = (0, _days.Count);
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
