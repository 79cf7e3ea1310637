namespace MarketMicro.Tapes;

/// <summary>Says in which interval of the exchange's clock a moment lies. Moments are times of the tape.</summary>
/// <remarks>
/// Intervals are counted from the opening of the day, and anew from the end of a stated break; the last one before a
/// stated close is cut short. An interval begins whenever the wall clock shows an edge or jumps over one. So the hour
/// that autumn repeats has five-minute intervals of its own, while one of four hours grows to five.
/// </remarks>
/// <param name="zone">The zone that leads from the times to the wall clock, or null if the two are one.</param>
internal sealed class GridClock(long width, TradingHours hours, TimeZoneInfo? zone)
{
    /// <summary>The interval from <c>Start</c> up to <c>End</c> that holds a moment.</summary>
    public (long Start, long End) Around(long time) => (Math.Max(StartOf(time), 0), EndOf(time));

    /// <summary>Whether the market is closed from one moment to another, by stated hours or by a found break.</summary>
    public bool IsClosed(long start, long end)
    {
        long from = start + Offset(start);
        return !StretchAround(from).IsOpen || hours.Breaks?.TicksBetween(from, from + end - start) == end - start;
    }

    /// <summary>Whether the stated session ends, or a stated break begins, at this very moment.</summary>
    public bool Closes(long time) =>
        hours.CanExclude && StretchAround(time + Offset(time)) is { IsOpen: false } closed
        && closed.From == time + Offset(time);

    /// <summary>The first and last moment of the stated session on the day of a moment; null without one.</summary>
    public (long First, long Last)? SessionAround(long time)
    {
        long open = hours.Cycle.Open(time + Offset(time));
        return hours.Session is { } session ? (ToTime(open), ToTime(open + session.Length) - 1) : null;

        long ToTime(long ticks) => zone is null ? Math.Max(ticks, 0) : ZoneClock.ToUtc(Math.Max(ticks, 0), zone);
    }

    private long StartOf(long time)
    {
        long offset = Offset(time);
        long start = OnWallClock(time + offset).Start - offset;
        if (Offset(start) == offset)
        {
            return start;
        }

        long change = Change(start, time);
        return JumpsOverEdge(change) ? change : StartOf(change - 1);
    }

    private long EndOf(long time)
    {
        long offset = Offset(time);
        long end = OnWallClock(time + offset).End - offset;
        if (Offset(end) == offset)
        {
            return end;
        }

        long change = Change(time, end);
        return JumpsOverEdge(change) ? change : EndOf(change);
    }

    private bool JumpsOverEdge(long change)
    {
        long after = change + Offset(change);
        long start = OnWallClock(after).Start;
        return start == after || start >= change + Offset(change - 1);
    }

    private (long Start, long End) OnWallClock(long wallClock)
    {
        (long from, long to, _) = StretchAround(wallClock);
        long start = wallClock - ((wallClock - from) % width);
        return (start, Math.Min(start + width, to));
    }

    /// <summary>The time around a moment for which the stated hours keep the market open, or keep it closed.</summary>
    private (long From, long To, bool IsOpen) StretchAround(long wallClock)
    {
        long from = hours.Cycle.Open(wallClock);
        long to = from + (hours.Session?.Length ?? TimeSpan.TicksPerDay);
        if (wallClock >= to)
        {
            return (to, from + TimeSpan.TicksPerDay, false);
        }

        for (int i = 0; hours.Breaks is { ExcludeTrades: true } breaks && i < breaks.Pauses.Count; i++)
        {
            long start = breaks.Pauses[i].Open(wallClock);
            long end = start + breaks.Pauses[i].Length;
            if (wallClock < end)
            {
                return (start, end, false);
            }

            from = Math.Max(from, end);
            to = Math.Min(to, start + TimeSpan.TicksPerDay);
        }

        return (from, to, true);
    }

    /// <summary>The first moment after <paramref name="before"/> at which the clocks have been changed.</summary>
    private long Change(long before, long after)
    {
        long offset = Offset(before);
        while (after - before > 1)
        {
            long middle = before + ((after - before) / 2);
            (before, after) = Offset(middle) == offset ? (middle, after) : (before, middle);
        }

        return after;
    }

    private long Offset(long time) =>
        zone?.GetUtcOffset(new DateTime(Math.Clamp(time, 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc)).Ticks ?? 0;
}
