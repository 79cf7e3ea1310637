namespace MarketMicro.Tapes;

/// <summary>
/// Reads from the stamps what the known hours leave open: the daily breaks, and whether the market closes at all. It
/// looks ahead over all that it is given, and the order of the rows does not matter.
/// </summary>
internal static class HoursFinder
{
    /// <summary>A market that closes leaves more seconds than this without a trade around midnight.</summary>
    private const int LongestMidnightLull = 30 * 60;

    /// <summary>A wait this many times the longest within a day is a weekend, or days that are missing.</summary>
    private const int ClosureFactor = 4;

    /// <summary>Where waits within a day reach this, a day without trades proves nothing: Saturdays decide.</summary>
    private const long ThinWait = 12 * TimeSpan.TicksPerHour;

    /// <summary>The tape with its hours completed from the stamps of all its symbols.</summary>
    public static Tape WithFoundHours(this Tape tape) => tape.WithHours(Complete(tape.Hours, tape.WallClock));

    public static Tape WithHours(this Tape tape, TradingHours hours) =>
        hours == tape.Hours ? tape : new Tape(tape.Named, tape.Fields, tape) { Hours = hours };

    /// <summary>The tape's hours, completed from this series alone unless that has been done for the tape.</summary>
    public static TradingHours FindHours(this Series series) =>
        IsSettled(series.Tape.Hours) ? series.Tape.Hours : Complete(series.Tape.Hours, series.WallClock);

    /// <summary>Whether one day's trades show a market that never closes. A short day needs no search.</summary>
    public static bool RunsRoundTheClock(this Series day)
    {
        long[] clock = day.Tape.WallClock!;
        long lull = TimeSpan.TicksPerDay - (clock[day.Row(day.Count - 1)] - clock[day.Row(0)]);
        return day.Tape.Hours.Continuous
            || (lull <= LongestMidnightLull * TimeSpan.TicksPerSecond && day.FindHours().Continuous);
    }

    private static bool IsSettled(TradingHours hours) => hours.Continuous || hours.Breaks is not null;

    private static TradingHours Complete(TradingHours known, ReadOnlySpan<long> wallClock)
    {
        if (IsSettled(known) || wallClock.IsEmpty)
        {
            return known;
        }

        long[] seconds = DistinctSeconds(known, wallClock);
        var day = new FoldedDay(seconds, known.Cycle);
        var breaks = new Breaks(BreakFinder.Find(day)) { ExcludeTrades = false };
        bool neverCloses = known.Session is null && known.DayStart == default
            && day.LullAtTurn <= LongestMidnightLull && !HasClosure(seconds, breaks);
        return known with { Breaks = breaks, Continuous = neverCloses };
    }

    /// <summary>The ticks of each second in which the market traded, in order.</summary>
    private static long[] DistinctSeconds(TradingHours hours, ReadOnlySpan<long> wallClock)
    {
        var seconds = new List<long>();
        bool inOrder = true;
        long last = -1;
        foreach (long ticks in wallClock)
        {
            long second = ticks - (ticks % TimeSpan.TicksPerSecond);
            if (second != last && hours.Contains(ticks))
            {
                inOrder &= second > last;
                seconds.Add(second);
                last = second;
            }
        }

        return inOrder ? [.. seconds] : [.. seconds.Distinct().Order()];
    }

    private static bool HasClosure(long[] seconds, Breaks breaks)
    {
        long longest = 0;
        long longestWithinDay = 0;
        for (int i = 1; i < seconds.Length; i++)
        {
            long wait = seconds[i] - seconds[i - 1] - breaks.TicksBetween(seconds[i - 1], seconds[i]);
            longest = Math.Max(longest, wait);
            if (seconds[i] / TimeSpan.TicksPerDay == seconds[i - 1] / TimeSpan.TicksPerDay)
            {
                longestWithinDay = Math.Max(longestWithinDay, wait);
            }
        }

        return longestWithinDay < ThinWait
            ? longest > ClosureFactor * longestWithinDay
            : !seconds.Any(ticks => new DateTime(ticks).DayOfWeek == DayOfWeek.Saturday);
    }
}
