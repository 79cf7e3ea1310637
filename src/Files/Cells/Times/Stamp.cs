using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>A parsed time cell.</summary>
/// <param name="Ticks">The reading of the clock: since year 1 if there is a date, else since midnight.</param>
/// <param name="Nanoseconds">What the cell holds beyond a tick, 0 to 99.</param>
/// <param name="Offset">The clock's lead over UTC in ticks, or null if the cell names no zone.</param>
internal readonly record struct Stamp(long Ticks, bool HasDate, byte Nanoseconds = 0, long? Offset = null)
{
    private const int FirstYear = 1800;
    private const int LastYear = 2300;

    /// <summary>The ticks at the start of a date, or null if there is no such date in the years of markets.</summary>
    /// <remarks>Times without a date that pass midnight are written with the second day of year 1.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? Date(long year, long month, long day) =>
        year is >= FirstYear and <= LastYear && month is >= 1 and <= 12
        && day >= 1 && day <= DateTime.DaysInMonth((int)year, (int)month)
            ? new DateTime((int)year, (int)month, (int)day).Ticks
            : (year, month, day) == (1, 1, 2) ? TimeSpan.TicksPerDay : null;

    /// <summary>The ticks since midnight, or null if there is no such time. A leap second and 24:00 pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? Clock(long hour, long minute, long second) =>
        (hour is >= 0 and < 24 && minute is >= 0 and < 60 && second >= 0 && second < (minute == 59 ? 61 : 60))
        || (hour, minute, second) == (24, 0, 0)
            ? ((((hour * 60) + minute) * 60) + second) * TimeSpan.TicksPerSecond
            : null;

    /// <summary>Adds a fraction of a second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stamp Plus(long nanoseconds) =>
        this with { Ticks = Ticks + (nanoseconds / 100), Nanoseconds = (byte)(nanoseconds % 100) };
}
