namespace MarketMicro.Tapes;

/// <summary>
/// Cuts one symbol's day into intervals of the exchange's clock, and finds the rows of each. Times are those of the
/// tape, and rows are positions in the series. <see cref="GridClock"/> says where the edges lie.
/// </summary>
internal sealed class TimeGrid
{
    /// <summary>The most intervals in a day when the empty ones count too: one each 10 ms, round the clock.</summary>
    private const long MostIntervals = 8_640_000;

    private readonly Series _day;
    private readonly long _width;
    private readonly GridClock _clock;

    /// <param name="hours">The tape's own, or those of <see cref="HoursFinder"/> to skip unstated breaks too.</param>
    public TimeGrid(Series day, TimeSpan interval, TradingHours hours)
    {
        _day = day;
        _width = Check(interval).Ticks;
        _clock = new GridClock(_width, hours, day.Tape.Times!.IsUtc ? day.Tape.Zone : null);
    }

    /// <summary>The interval, if a day can be cut into such.</summary>
    public static TimeSpan Check(TimeSpan interval) => interval.Ticks is > 0 and <= TimeSpan.TicksPerDay
        ? interval
        : throw new FaultException(
            Fault.InvalidParameter, "-Interval must be above zero and at most a day. Write 30s, 5m, 1h or 1d.");

    /// <summary>The intervals that hold a row. A row on a stated close belongs to the interval that it ends.</summary>
    public List<Interval> Occupied()
    {
        ReadOnlySpan<long> times = _day.Times;
        var intervals = new List<Interval>();
        for (int first = 0, next; first < times.Length; first = next)
        {
            (long start, long end) = _clock.Around(_clock.Closes(times[first]) ? times[first] - 1 : times[first]);
            next = FirstAfter(times, first, _clock.Closes(end) ? end : end - 1);
            intervals.Add(new Interval(start, end, first, next - first));
        }

        return intervals;
    }

    /// <summary>
    /// The empty intervals too, but for those in a break: over the stated session, or else from the first row to the
    /// last.
    /// </summary>
    /// <param name="cover">Moments to reach as well, such as the first and last trade of another symbol.</param>
    public List<Interval> All((long First, long Last)? cover = null)
    {
        List<Interval> occupied = Occupied();
        (long first, long last) = _clock.SessionAround(occupied[^1].Start) ?? (occupied[0].Start, occupied[^1].Start);
        first = Math.Min(first, cover?.First ?? first);
        last = Math.Max(last, cover?.Last ?? last);
        if ((last - first) / _width > MostIntervals)
        {
            throw new FaultException(
                Fault.InvalidParameter,
                FormattableString.Invariant(
                    $"-Interval cuts a day into more than {MostIntervals:N0} intervals. Choose a longer one."));
        }

        var intervals = new List<Interval>();
        foreach (Interval interval in occupied)
        {
            AddEmpty(interval.Start, interval.First);
            intervals.Add(interval);
            first = Math.Max(first, interval.End);
        }

        AddEmpty(last + 1, _day.Count);
        return intervals;

        void AddEmpty(long until, int row)
        {
            while (first < until)
            {
                (long start, first) = _clock.Around(first);
                if (!_clock.IsClosed(start, first))
                {
                    intervals.Add(new Interval(start, first, row, 0));
                }
            }
        }
    }

    /// <summary>
    /// The edges of <see cref="All"/>, each with the last row at or before it. The edge that opens the day, or reopens
    /// it after a break, takes the first row that follows, as do the edges before that row. Where the last rows before
    /// a pause lie on an edge, that edge is the last.
    /// </summary>
    public List<Point> Points((long First, long Last)? cover = null)
    {
        ReadOnlySpan<long> times = _day.Times;
        List<Interval> intervals = All(cover);
        var points = new List<Point>(intervals.Count + 1);
        for (int from = 0, to; from < intervals.Count; from = to)
        {
            to = from + 1;
            while (to < intervals.Count && intervals[to].Start == intervals[to - 1].End)
            {
                to++;
            }

            Interval last = intervals[to - 1];
            int opening = Math.Max(0, Math.Min(intervals[from].First, last.Next - 1));
            points.Add(new Point(intervals[from].Start, opening, Opens: true));
            bool endsOnEdge = to - from > 1 && last.Count > 0 && times[last.Next - 1] == last.Start
                && !_clock.Closes(last.End) && !(cover?.Last > last.Start && to == intervals.Count);
            for (int i = from; i < (endsOnEdge ? to - 1 : to); i++)
            {
                int row = FirstAfter(times, intervals[i].Next, intervals[i].End) - 1;
                points.Add(new Point(intervals[i].End, Math.Max(row, opening), Opens: false));
            }
        }

        return points;
    }

    /// <summary>The first row from <paramref name="from"/> on that is later than a moment.</summary>
    private static int FirstAfter(ReadOnlySpan<long> times, int from, long time)
    {
        int to = from;
        for (long step = 1; to < times.Length && times[to] <= time; step *= 2)
        {
            from = to + 1;
            to = (int)Math.Min(to + step, times.Length);
        }

        while (from < to)
        {
            int middle = from + ((to - from) / 2);
            (from, to) = times[middle] <= time ? (middle + 1, to) : (from, middle);
        }

        return from;
    }

    /// <summary>The time from <c>Start</c> up to <c>End</c>, with <c>Count</c> rows from <c>First</c> on.</summary>
    internal readonly record struct Interval(long Start, long End, int First, int Count)
    {
        /// <summary>The first row after the interval.</summary>
        public int Next => First + Count;

        public Range Rows => First..Next;
    }

    /// <summary>An edge and the row that stands at it. No return leads up to one that <c>Opens</c> trading.</summary>
    internal readonly record struct Point(long Time, int Row, bool Opens);
}
