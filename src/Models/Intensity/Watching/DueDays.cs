using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>Makes a clock follow a calendar, so that a trading day without trades is time spent in silence.</summary>
internal sealed class DueDays(WatchState state, TradingCalendar calendar)
{
    private const long Day = TimeSpan.TicksPerDay;

    private TradingHours Hours => state.Clock.Hours;

    public bool IsDue(long wallClock) => Hours.DateOf(wallClock) is { } date && calendar.IsTradingDay(date);

    /// <summary>
    /// Opens the trading days after the clock's last that begin before a moment. Without a session they get that day's
    /// hours.
    /// </summary>
    public void Open(TradingClock clock, long wallClock)
    {
        if (clock.Days is not [.., var last])
        {
            return;
        }

        for (long start = last.Start + Day; start < wallClock; start += Day)
        {
            if (IsDue(start))
            {
                (long open, long close) = state.Repeat(last, start);
                clock.Observe(open, start);
                clock.Observe(close, start);
            }
        }
    }

    /// <summary>The seconds between two times for which a clock that never stops ran on closed days.</summary>
    public double ClosedSeconds(long from, long to)
    {
        double seconds = 0;
        long end = state.ToWallClock(to);
        for (long start = Hours.DayOf(state.ToWallClock(from)); Hours.Continuous && start < end; start += Day)
        {
            seconds += IsDue(start) ? 0 : state.Clock.Seconds(
                Math.Max(from, state.FromWallClock(start)), Math.Min(to, state.FromWallClock(start + Day)));
        }

        return seconds;
    }

    /// <summary>
    /// The silence of the whole feed, for when no symbol's past can show it: the trading day of this moment has no
    /// trade, and is over or, if the feed has no past to go by, half an hour old.
    /// </summary>
    public Finding? DeadDay(long now, bool hasPast)
    {
        const double Grace = 30 * 60;
        long wallClock = state.ToWallClock(now);
        long start = Hours.Cycle.Open(wallClock);
        long open = state.FromWallClock(start);
        long close = state.FromWallClock(start + (Hours.Session?.Length ?? Day));
        if (Hours.Session is null && state.Clock.Days is [.., var last])
        {
            (open, close) = state.Repeat(last, start);
        }

        double seconds = (double)(Math.Min(now, close) - open) / TimeSpan.TicksPerSecond;
        bool hasTraded = state.Symbols.Values.Any(watch => watch.Last >= state.FromWallClock(start));
        return IsDue(start) && !hasTraded && (now >= close || (!hasPast && seconds >= Grace))
            ? new Finding(IntensityAlertKind.OngoingSilence, open, 1, seconds, double.NaN, double.NaN)
            : null;
    }
}
