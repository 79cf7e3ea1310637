using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Writes a double with the fewest digits that read back as the same double.</summary>
/// <remarks>
/// The runtime's general algorithm would be most of the cost of an export. Numbers that it writes without an exponent
/// are small enough to be done exactly in integers, several times faster.
/// </remarks>
internal static class NumberWriting
{
    private const int FastBelow = 10_000_000;
    private const int ShortScale = 100_000_000;
    private const int FractionBits = 52;

    /// <param name="room">At least 24 bytes, all of which may be overwritten.</param>
    /// <returns>The length written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(double value, Span<byte> room)
    {
        double size = Math.Abs(value);
        if (size is not (0 or (>= 1e-4 and < FastBelow)))
        {
            return WriteAny(value, room);
        }

        int whole = (int)size;
        int point = WriteWhole((uint)whole, value < 0, room);
        if (size == whole)
        {
            return point;
        }

        room[point] = (byte)'.';
        double scaled = Math.Round(size * ShortScale);
        if (scaled / ShortScale != size)
        {
            return point + 1 + WriteLongDecimals(size, room[(point + 1)..]);
        }

        ulong decimals = Invariant.EightDigits((uint)(int)(scaled - ((double)whole * ShortScale)));
        BinaryPrimitives.WriteUInt64LittleEndian(room[(point + 1)..], decimals + Invariant.Zeros);
        return point + 9 - (BitOperations.LeadingZeroCount(decimals) >> 3);
    }

    /// <inheritdoc cref="Write(double, Span{byte})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(long value, Span<byte> room) => value is > -ShortScale and < ShortScale
        ? WriteWhole((uint)Math.Abs(value), value < 0, room)
        : WriteAny(value, room);

    private static int WriteAny<T>(T value, Span<byte> room)
        where T : IUtf8SpanFormattable =>
        value.TryFormat(room, out int length, default, CultureInfo.InvariantCulture) ? length : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteWhole(uint size, bool negative, Span<byte> room)
    {
        int sign = negative ? 1 : 0;
        ulong digits = Invariant.EightDigits(size);
        int zeros = BitOperations.TrailingZeroCount(digits | (1UL << 56)) >> 3;
        room[0] = (byte)'-';
        BinaryPrimitives.WriteUInt64LittleEndian(room[sign..], (digits + Invariant.Zeros) >> (8 * zeros));
        return sign + 8 - zeros;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteLongDecimals(double size, Span<byte> room)
    {
        (ulong digits, int places) = Shortest(size);
        Invariant.WriteDigits(digits, room[..places]);
        return places;
    }

    /// <summary>Of the shortest decimals that are nearer to this double than to another, the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Places) Shortest(double size)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(size);
        int exponent = (int)(bits >> FractionBits) - 1023;
        ulong mantissa = (bits & ((1UL << FractionBits) - 1)) | (1UL << FractionBits);

        // This gives 17 or 18 digits. 10^places is 5^places shifted.
        int places = 16 - Decimals.RoughExponent(size);
        int shift = FractionBits + 2 - exponent - places;
        ulong fives = (ulong)(long)(Decimals.PowersOfTen[places] / (1L << places));

        // In quarters of the last bit. Below a power of two the next double is half as far.
        ulong low = Scale((4 * mantissa) - (mantissa == 1UL << FractionBits ? 1UL : 2), shift);
        ulong high = Scale((4 * mantissa) + 2, shift);
        ulong doubled = Scale(4 * mantissa, shift - 1);
        for (; high / 10 > low / 10; places--)
        {
            low /= 10;
            high /= 10;
            doubled /= 10;
        }

        return (Math.Clamp((doubled + 1) / 2, low + 1, high), places);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        ulong Scale(ulong quarters, int by) =>
            (Math.BigMul(quarters, fives, out ulong rest) << (64 - by)) | (rest >> by);
    }
}
