using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Writes a time as ISO 8601, with nine decimals where that keeps stamps within one tick in order.</summary>
internal static class TimeWriting
{
    /// <summary>The room that a time needs.</summary>
    public const int MaxLength = Invariant.MaxTimeLength + 2;

    /// <returns>The length written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(TimeColumn times, int row, Span<byte> room) => times.Nanoseconds?[row] is > 0 and byte finer
        ? WriteFine(times.ToTime(times.Values[row]), finer, room)
        : Invariant.WriteTime(times.ToTime(times.Values[row]), room);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteFine(DateTime time, byte nanoseconds, Span<byte> room)
    {
        int point = room[..Invariant.WriteTime(time, room)].IndexOf((byte)'.');
        Invariant.WriteDigits((ulong)((time.Ticks % 10 * 100) + nanoseconds), room.Slice(point + 7, 3));
        room[point + 10] = (byte)'Z';
        return point + (time.Kind == DateTimeKind.Utc ? 11 : 10);
    }
}
