using System.Globalization;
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
    public const double FastBelow = 1e7;

    private const int ShortPlaces = 8;
    private const int FractionBits = 52;

    /// <returns>The length written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double value, Span<byte> room)
    {
        double size = Math.Abs(value);
        if (size is not (0 or (>= 1e-4 and < FastBelow)))
        {
            value.TryFormat(room, out int written, default, CultureInfo.InvariantCulture);
            return written;
        }

        double scaled = Math.Round(size * Decimals.PowersOfTen[ShortPlaces]);
        (ulong digits, int places) = size == (long)size ? ((ulong)(long)size, 0)
            : scaled / Decimals.PowersOfTen[ShortPlaces] == size ? ((ulong)(long)scaled, ShortPlaces)
            : Shortest(size);
        (digits, places) = places >= 4 && digits % 10_000 == 0 ? (digits / 10_000, places - 4) : (digits, places);
        for (; places > 0 && digits % 10 == 0; places--)
        {
            digits /= 10;
        }

        int sign = value < 0 ? 1 : 0;
        room[0] = (byte)'-';
        return sign + WriteDecimal(size, digits, places, room[sign..]);
    }

    /// <summary>Of the shortest decimals that are nearer to this double than to another, the nearest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (ulong Digits, int Places) Shortest(double size)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(size);
        int exponent = (int)(bits >> FractionBits) - 1023;
        ulong mantissa = (bits & ((1UL << FractionBits) - 1)) | (1UL << FractionBits);

        // 1233 / 4096 is log10(2), so this gives 17 or 18 digits. 10^places is 5^places shifted.
        int places = 16 - ((exponent * 1233) >> 12);
        int shift = FractionBits + 2 - exponent - places;
        ulong fives = (ulong)(long)(Decimals.PowersOfTen[places] / (1L << places));

        // In quarters of the last bit. Below a power of two the next double is half as far.
        ulong low = Scale((4 * mantissa) - (mantissa == 1UL << FractionBits ? 1UL : 2), shift);
        ulong high = Scale((4 * mantissa) + 2, shift);
        ulong doubled = Scale(4 * mantissa, shift - 1);
        for (; high / 10 > low / 10; places--)
        {
            (low, high, doubled) = (low / 10, high / 10, doubled / 10);
        }

        return (Math.Clamp((doubled + 1) / 2, low + 1, high), places);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        ulong Scale(ulong quarters, int by) =>
            (Math.BigMul(quarters, fives, out ulong rest) << (64 - by)) | (rest >> by);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDecimal(double size, ulong digits, int places, Span<byte> room)
    {
        int point = 1;
        for (long limit = 10; size >= limit; limit *= 10)
        {
            point++;
        }

        room[point] = (byte)'.';
        Invariant.WriteDigits(Invariant.WriteDigits(digits, room.Slice(point + 1, places)), room[..point]);
        return places == 0 ? point : point + 1 + places;
    }
}
