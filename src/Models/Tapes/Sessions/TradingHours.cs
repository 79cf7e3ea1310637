namespace MarketMicro.Tapes;

/// <summary>When a market counts as open. The default is from its first trade of each day to its last.</summary>
/// <param name="Session">The hours in which it is open on each day that traded.</param>
/// <param name="Continuous">Whether it never closes.</param>
internal readonly record struct TradingHours(Session? Session = null, bool Continuous = false)
{
    /// <summary>The step in which the clock moves, so that trades within one step are ties. Zero is a tick.</summary>
    public TimeSpan Resolution { get; init; }

    /// <summary>The daily pauses, or null where they are neither stated nor found yet.</summary>
    public Breaks? Breaks { get; init; }

    /// <summary>Where one trading day gives way to the next: midnight, unless the session runs through it.</summary>
    public TimeSpan DayStart { get; init; } = Session is { IsOvernight: true } night ? night.Start : default;

    /// <summary>The 24 hours from one opening to the next, by which times of day are counted.</summary>
    public Session Cycle => new(Session?.Start ?? DayStart, Session?.Start ?? DayStart);

    /// <summary>Whether a trade can lie outside these hours.</summary>
    public bool CanExclude => Session is not null || Breaks is { ExcludeTrades: true, Pauses.Count: > 0 };

    /// <summary>What a later command takes over: the days and the pauses, but nothing that leaves a row out.</summary>
    public TradingHours Inherited => new(null, Continuous)
    {
        DayStart = DayStart,
        Breaks = Breaks is null ? null : Breaks with { ExcludeTrades = false },
    };

    /// <summary>The hours that the session parameters describe.</summary>
    public static TradingHours From(TimeSpan? start, TimeSpan? end, bool continuous, Breaks? breaks = null)
    {
        if (continuous && (start ?? end) is not null)
        {
            throw new FaultException(
                Fault.InvalidParameter,
                "-Continuous is for markets that never close, so it cannot go with -SessionStart or -SessionEnd.");
        }

        Session? session = Tapes.Session.From(start, end);
        foreach (Session pause in breaks?.Pauses ?? [])
        {
            if (session?.Overlaps(pause) == false)
            {
                throw new FaultException(Fault.InvalidParameter, $"-Break {pause} lies outside the session {session}.");
            }
        }

        return new TradingHours(session, continuous) { Breaks = breaks };
    }

    /// <summary>These hours, with what they leave unsaid taken from those of an earlier command.</summary>
    public TradingHours Over(TradingHours earlier)
    {
        TradingHours inherited = earlier.Inherited;
        bool statesDay = Session is not null || Continuous || DayStart != default;
        return (statesDay ? this : inherited) with { Breaks = Breaks ?? inherited.Breaks };
    }

    public long Round(long time) => Resolution.Ticks > 1 ? time - (time % Resolution.Ticks) : time;

    /// <summary>Whether a trade counts: it lies in the session, and in no stated break.</summary>
    public bool Contains(long wallClock) =>
        Session?.Contains(wallClock) != false && !(Breaks is { ExcludeTrades: true } && Breaks.Hold(wallClock));

    /// <summary>The wall-clock ticks at which the trading day began.</summary>
    public long DayOf(long wallClock) => new Session(DayStart, DayStart).Open(wallClock);

    /// <summary>The date on which most of the trading day lies, or null for a time without a date.</summary>
    public DateTime? DateOf(long wallClock) => wallClock < TimeSpan.TicksPerDay
        ? null
        : new DateTime(Math.Min(DayOf(wallClock) + (TimeSpan.TicksPerDay / 2), DateTime.MaxValue.Ticks)).Date;

    /// <summary>The wall-clock ticks from which on a night or a break lies behind, seen from this moment.</summary>
    public long NextInterruption(long wallClock) => Math.Min(
        Continuous ? long.MaxValue : Cycle.Open(wallClock) + TimeSpan.TicksPerDay,
        Breaks?.NextMiddle(wallClock) ?? long.MaxValue);

    /// <summary>Whether a night or a break lies between two moments on the wall clock.</summary>
    public bool Interrupts(long from, long to) => to >= NextInterruption(from);

    public override string ToString() =>
        (Continuous ? "round the clock"
            : Session is { } session ? $"{session}"
            : DayStart != default ? $"days that begin at {Tapes.Session.Write(DayStart)}"
            : "from each day's first trade to its last")
        + (Breaks is null ? "" : $", with {Breaks}");
}
