namespace MarketMicro.Tapes;

/// <summary>
/// Trading hours on the exchange's wall clock, both ends included. An end before the start is on the next day, and an
/// end equal to the start makes a 24-hour session.
/// </summary>
internal readonly record struct Session(TimeSpan Start, TimeSpan End)
{
    /// <summary>The length in ticks: above 0 and at most a day.</summary>
    public long Length => End > Start ? (End - Start).Ticks : (End - Start).Ticks + TimeSpan.TicksPerDay;

    /// <summary>
    /// The session between the bounds given, midnight standing in for a missing one; null if both are.
    /// </summary>
    public static Session? From(TimeSpan? start, TimeSpan? end) =>
        start is null && end is null ? null : new Session(start ?? TimeSpan.Zero, end ?? TimeSpan.Zero);

    /// <summary>Ticks since the session last opened.</summary>
    public long SinceOpen(long wallClock) => (wallClock - Start.Ticks + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay;

    /// <summary>The wall-clock ticks at which the session last opened, which identify the trading day.</summary>
    public long Open(long wallClock) => wallClock - SinceOpen(wallClock);

    public bool Contains(long wallClock) => SinceOpen(wallClock) <= Length;
}
