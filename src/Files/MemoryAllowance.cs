using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>
/// Stops a table that is read whole before it exhausts the machine. Its cells may take two thirds of the memory that
/// the process had left, and the rest is for the tape that is made of them.
/// </summary>
internal sealed class MemoryAllowance
{
    private const int RowsBetweenChecks = 1 << 12;
    private const int MostRows = 2_000_000_000;

    private long? _ceiling;

    public static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static FaultException Exceeded() => new(
        Fault.LimitExceeded,
        $"The input is too large to hold in the {Available >> 20} MiB of memory that there are. Read it with "
        + "Import-Trade -Stream or Import-Quote -Stream, which hold a few symbol-days at a time, or split it.");

    /// <summary>To be called after each row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Check(int rows)
    {
        if (rows % RowsBetweenChecks == 0)
        {
            Measure(rows);
        }
    }

    /// <summary>To be called after each block of rows.</summary>
    public void Measure(int rows)
    {
        long used = GC.GetTotalMemory(forceFullCollection: false);
        _ceiling ??= used + ((Available - used) / 3 * 2);

        // A collection that frees little would only be followed by the next.
        if (rows > MostRows || (used > _ceiling && GC.GetTotalMemory(forceFullCollection: true) > 0.9 * _ceiling))
        {
            throw Exceeded();
        }
    }
}
