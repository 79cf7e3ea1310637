using System.Globalization;

namespace MarketMicro.Tapes;

/// <summary>
/// Trading hours on the exchange's wall clock, both ends included. An end before the start is on the next day, and an
/// end equal to the start makes a 24-hour session.
/// </summary>
internal readonly record struct Session(TimeSpan Start, TimeSpan End)
{
    /// <summary>The length in ticks: above 0 and at most a day.</summary>
    public long Length => End > Start ? (End - Start).Ticks : (End - Start).Ticks + TimeSpan.TicksPerDay;

    /// <summary>Whether midnight lies inside it.</summary>
    public bool IsOvernight => Start.Ticks + Length > TimeSpan.TicksPerDay;

    /// <summary>A time of day as users write it: 09:30, or 09:30:15.</summary>
    public static string Write(TimeSpan time) => time.Ticks == TimeSpan.TicksPerDay
        ? "24:00"
        : time.ToString(time.Ticks % TimeSpan.TicksPerMinute == 0 ? @"hh\:mm" : "c", CultureInfo.InvariantCulture);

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

    /// <summary>Whether the two share more than an edge.</summary>
    public bool Overlaps(Session other) =>
        SinceOpen(other.Start.Ticks) < Length || other.SinceOpen(Start.Ticks) < other.Length;

    public override string ToString() => $"{Write(Start)}-{Write(End)}";
}
