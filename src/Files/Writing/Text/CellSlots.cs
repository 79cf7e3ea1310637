using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Formats a run of one column's cells, each into a slot of one vector, whose last byte is the cell's length. A loop
/// over one kind of value is several times faster than one that goes along a row.
/// </summary>
internal sealed class CellSlots
{
    public const int Size = 32;

    /// <summary>The length of a cell that is too long for its slot, or that needs quotes or a guard.</summary>
    public const byte Unfit = byte.MaxValue;

    private const int Length = Size - 1;
    private const int KnownBits = 12;

    // Prices and sizes repeat, so the latest numbers are kept by their bits. Those of 0 are never looked up.
    private readonly ulong[] _knownBits = new ulong[1 << KnownBits];
    private readonly Vector256<byte>[] _knownSlots = new Vector256<byte>[1 << KnownBits];

    public void Fill(Column? column, int start, Span<Vector256<byte>> slots)
    {
        switch (column)
        {
            case NumberColumn numbers:
                Fill(numbers.Values.AsSpan(start), slots);
                break;
            case IntegerColumn integers:
                Fill(integers.Values.AsSpan(start), IntegerColumn.Missing, slots);
                break;
            case SignColumn signs:
                Fill(signs.Values.AsSpan(start), default(sbyte), slots);
                break;
            case TimeColumn times:
                Fill(times, start, slots);
                break;
            case LabelColumn labels:
                Fill(labels, start, slots);
                break;
            case TextColumn cells:
                Fill(cells, start, slots);
                break;
            default:
                slots.Fill(Vector256.Create(column is null ? default : Unfit));
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<byte> Bytes(ref Vector256<byte> slot) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<Vector256<byte>, byte>(ref slot), Size);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Fill(ReadOnlySpan<double> values, Span<Vector256<byte>> slots)
    {
        ulong[] knownBits = _knownBits;
        Vector256<byte>[] knownSlots = _knownSlots;
        for (int i = 0; i < slots.Length; i++)
        {
            ulong bits = BitConverter.DoubleToUInt64Bits(values[i]);
            int place = Hashing.Slot(bits, KnownBits);
            if (knownBits[place] != bits || bits == 0)
            {
                Span<byte> slot = Bytes(ref knownSlots[place]);
                slot[Length] = (byte)(double.IsNaN(values[i]) ? 0 : NumberWriting.Write(values[i], slot));
                knownBits[place] = bits;
            }

            slots[i] = knownSlots[place];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Fill<T>(ReadOnlySpan<T> values, T missing, Span<Vector256<byte>> slots)
        where T : struct, IBinaryInteger<T>
    {
        for (int i = 0; i < slots.Length; i++)
        {
            Span<byte> slot = Bytes(ref slots[i]);
            T value = values[i];
            slot[Length] = (byte)(value == missing ? 0 : NumberWriting.Write(long.CreateTruncating(value), slot));
        }
    }

    /// <summary>Most stamps of a large tape differ from the one before only in their decimals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Fill(TimeColumn times, int start, Span<Vector256<byte>> slots)
    {
        long second = long.MinValue;
        int point = 0;
        Vector256<byte> known = default;
        for (int i = 0; i < slots.Length; i++)
        {
            Span<byte> slot = Bytes(ref slots[i]);
            long ticks = times.Values[start + i];
            if (ticks == TimeColumn.Missing)
            {
                slot[Length] = 0;
            }
            else if ((ulong)(ticks - second) < TimeSpan.TicksPerSecond && times.Nanoseconds?[start + i] is null or 0)
            {
                slots[i] = known;
                int decimals = Invariant.WriteFraction((uint)(ticks - second), times.IsUtc, slot[point..]);
                slot[Length] = (byte)(point + decimals);
            }
            else
            {
                slot[Length] = (byte)TimeWriting.Write(times, start + i, slot);
                second = ticks - (ticks % TimeSpan.TicksPerSecond);
                point = slot.IndexOf((byte)'.');
                known = slots[i];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Fill(LabelColumn labels, int start, Span<Vector256<byte>> slots)
    {
        ReadOnlySpan<int> codes = labels.Values.AsSpan(start);
        for (int i = 0; i < slots.Length; i++)
        {
            if (i > 0 && codes[i] == codes[i - 1])
            {
                slots[i] = slots[i - 1];
            }
            else
            {
                Copy(labels.Label(codes[i]).AsSpan(), Bytes(ref slots[i]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Fill(TextColumn cells, int start, Span<Vector256<byte>> slots)
    {
        for (int i = 0; i < slots.Length; i++)
        {
            Copy(cells.Cell(start + i), Bytes(ref slots[i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy<T>(ReadOnlySpan<T> text, Span<byte> slot)
        where T : struct, IBinaryInteger<T> =>
        slot[Length] = text.Length < Size && CsvText.TryCopy(text, slot) ? (byte)text.Length : Unfit;
}
