namespace MarketMicro.Tapes;

/// <summary>When a market counts as open. The default is from its first trade of each day to its last.</summary>
/// <param name="Session">The hours in which it is open on each day that traded.</param>
/// <param name="Continuous">Whether it never closes.</param>
internal readonly record struct TradingHours(Session? Session = null, bool Continuous = false)
{
    /// <summary>The step in which the clock moves, so that trades within one step are ties. Zero is a tick.</summary>
    public TimeSpan Resolution { get; init; }

    /// <summary>The hours that <c>-SessionStart</c>, <c>-SessionEnd</c> and <c>-Continuous</c> describe.</summary>
    public static TradingHours From(TimeSpan? start, TimeSpan? end, bool continuous) =>
        continuous && (start ?? end) is not null
            ? throw new FaultException(
                Fault.InvalidParameter,
                "-Continuous is for markets that never close, so it cannot go with -SessionStart or -SessionEnd.")
            : new TradingHours(Tapes.Session.From(start, end), continuous);

    public long Round(long time) => Resolution.Ticks > 1 ? time - (time % Resolution.Ticks) : time;

    public bool Contains(long wallClock) => Session?.Contains(wallClock) ?? true;

    /// <summary>The wall-clock ticks at which the trading day began: midnight, or the session's start.</summary>
    public long DayOf(long wallClock) => Session.GetValueOrDefault().Open(wallClock);
}
