namespace MarketMicro.Tapes;

/// <summary>What lies between two rows of a tape. A tape without times is one unbroken day.</summary>
internal static class Interruptions
{
    /// <summary>Whether a new trading day begins between them.</summary>
    public static bool StartsDay(this Tape tape, int before, int row) =>
        tape.WallClock is { } clock && tape.Hours.DayOf(clock[row]) > tape.Hours.DayOf(clock[before]);

    /// <summary>Whether trading stopped between them, for a night or a stated break.</summary>
    public static bool Reopens(this Tape tape, int before, int row) => tape.WallClock is { } clock
        && (tape.Hours.Interrupts(clock[before], clock[row])
            || (!tape.Hours.Continuous && tape.StartsDay(before, row)));
}
