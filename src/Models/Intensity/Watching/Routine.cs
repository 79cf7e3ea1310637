using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>What a market does every day, and is therefore no news: its pauses, its open and its close.</summary>
internal sealed class Routine(WatchState state)
{
    /// <summary>The seconds of the shortest silence that may be a daily pause.</summary>
    public const double ShortestPause = 120;

    private const double LongestPause = 3 * 60 * 60;
    private const int MostPauses = 8;
    private const long Minute = TimeSpan.TicksPerMinute;
    private const long Hour = TimeSpan.TicksPerHour;
    private const long Day = TimeSpan.TicksPerDay;

    /// <summary>How long the rush at the open or the close lasts, and how far either may stray.</summary>
    private const long Rush = 10 * Minute;

    /// <summary>The seconds between the symbol's last trade and a time that lie in its pauses.</summary>
    public double PausedSeconds(TradingClock clock, SymbolWatch watch, long time)
    {
        double seconds = 0;
        long from = state.ToWallClock(watch.Last);
        long to = state.ToWallClock(time);
        foreach (Session pause in watch.Past.Pauses.Select(pause => pause.ToSession()))
        {
            for (long start = pause.Open(from); start < to; start += Day)
            {
                long end = Math.Min(to, start + pause.Length);
                if (end > from)
                {
                    seconds += clock.Seconds(state.FromWallClock(Math.Max(from, start)), state.FromWallClock(end));
                }
            }
        }

        return seconds;
    }

    /// <summary>Forgets the pauses that a trade proves to be none. Stamps may spill over the edges.</summary>
    public static void Disprove(SymbolWatch watch, long wallClock)
    {
        List<SymbolPast.Pause> pauses = watch.Past.Pauses;
        for (int i = pauses.Count - 1; i >= 0; i--)
        {
            Session pause = pauses[i].ToSession();
            long margin = Math.Min(pause.Length / 4, Rush);
            if (pause.SinceOpen(wallClock) is var since && since > margin && since < pause.Length - margin)
            {
                pauses.RemoveAt(i);
            }
        }
    }

    /// <summary>Keeps the hours of a silence, which on a later day are a pause.</summary>
    public void Remember(SymbolWatch watch, long time, double seconds)
    {
        List<SymbolPast.Pause> pauses = watch.Past.Pauses;
        var silence = new SymbolPast.Pause(TimeOfDay(watch.Last), TimeOfDay(time));
        if (seconds is >= ShortestPause and <= LongestPause && time - watch.Last < Day && pauses.Count < MostPauses
            && !pauses.Exists(pause => pause.ToSession().Overlaps(silence.ToSession())))
        {
            pauses.Add(silence);
        }
    }

    /// <summary>
    /// The lunch break that a wait on the market's first day spans, if any: it runs from half hour to half hour, begins
    /// from 11:30 to 12:30, and lasts from one hour to two and a half.
    /// </summary>
    public SymbolPast.Pause? Lunch(long from, long to)
    {
        const long HalfHour = Hour / 2;
        long last = TimeOfDay(from).Ticks;
        long next = last + to - from;
        long start = (last - Minute + HalfHour) / HalfHour * HalfHour;
        long end = (next + Minute) / HalfHour * HalfHour;
        bool isLunch = start is >= 23 * HalfHour and <= 25 * HalfHour && end - start is >= Hour and <= 5 * HalfHour
            && start - last + next - end < Rush;
        return isLunch && state.Clock.Days is [var first, ..] && to <= first.Close
            ? new SymbolPast.Pause(new TimeSpan(start), new TimeSpan(end))
            : null;
    }

    /// <summary>Whether a moment lies just after the usual open or a pause, or just before the usual close.</summary>
    public bool IsRush(SymbolWatch watch, long time)
    {
        long wallClock = state.ToWallClock(time);
        IEnumerable<Session> pauses = watch.Past.Pauses.Select(pause => pause.ToSession())
            .Concat(state.Clock.Hours.Breaks?.Pauses ?? []);
        return pauses.Any(pause => pause.SinceOpen(wallClock) - pause.Length is >= 0 and < Minute)
            || (UsualDay(wallClock) is var (today, close)
                && (time - today.Open < Rush || Math.Abs(time - close) < Rush));
    }

    /// <summary>Whether the day of a moment has traded up to the usual close, and no further.</summary>
    public bool HasClosed(long wallClock) =>
        UsualDay(wallClock) is var (today, close) && Math.Abs(today.Close - close) < Rush
        && state.FromWallClock(wallClock) > close;

    /// <summary>The day of a moment, if it opened after a night and as the day before did, and its close.</summary>
    private (TradingClock.Day Today, long Close)? UsualDay(long wallClock)
    {
        IReadOnlyList<TradingClock.Day> days = state.Clock.Days;
        int index = days.Count - 1;
        while (index > 0 && days[index].Start > wallClock)
        {
            index--;
        }

        if (index < 1)
        {
            return null;
        }

        TradingClock.Day today = days[index];
        (long open, long close) = state.Repeat(days[index - 1], today.Start);
        return close - open < Day - Hour && Math.Abs(today.Open - open) < Rush ? (today, close) : null;
    }

    private TimeSpan TimeOfDay(long time) => new(state.ToWallClock(time) % Day);
}
