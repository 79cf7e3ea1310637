using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Runs of ASCII digits. Each method refuses anything else.</summary>
internal static class Digits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? Value(ReadOnlySpan<byte> digits)
    {
        long value = 0;
        foreach (byte digit in digits)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return null;
            }

            value = (10 * value) + (digit - '0');
        }

        return digits.Length is > 0 and <= 18 ? value : null;
    }

    /// <summary>Reads up to eight bytes at once: digits, and at most one decimal mark among them.</summary>
    /// <param name="word">The text, with its first byte in the lowest.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryDecimal(ulong word, int length, char mark, out double value)
    {
        // With the text moved to the top, the bytes below it are leading zeros.
        ulong digits = (word ^ Invariant.Zeros) << (8 * (sizeof(ulong) - length));
        ulong others = NonDigits(digits);
        int places = 0;
        value = 0;
        if (others != 0)
        {
            int shift = BitOperations.TrailingZeroCount(others) - 7;
            if (length == 1 || !BitOperations.IsPow2(others) || (byte)(digits >> shift) != (mark ^ '0'))
            {
                return false;
            }

            digits = (digits & (~0xFFUL << shift)) | ((digits & ((1UL << shift) - 1)) << 8);
            places = 7 - (shift / 8);
        }

        value = Combine(digits) / Decimals.PowersOfTen[places];
        return length > 0;
    }

    /// <summary>The decimals of a second, as nanoseconds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? Nanoseconds(ReadOnlySpan<byte> decimals) => decimals.Length switch
    {
        0 => 0,
        <= 9 => Value(decimals) * (long)Decimals.PowersOfTen[9 - decimals.Length],
        _ => Value(decimals) is null ? null : Value(decimals[..9]),
    };

    /// <summary>The decimals that end a longer text, whose last eight bytes are read at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? NanosecondsFrom(ReadOnlySpan<byte> text, int start)
    {
        int length = text.Length - start;
        if (length is < 1 or > sizeof(ulong) || text.Length < sizeof(ulong))
        {
            return Nanoseconds(text[start..]);
        }

        // With the decimals moved to the bottom, the bytes above them are trailing zeros.
        ulong digits = (BinaryPrimitives.ReadUInt64LittleEndian(text[^8..]) ^ Invariant.Zeros) >> (8 * (8 - length));
        return NonDigits(digits) == 0 ? 10L * Combine(digits) : null;
    }

    /// <summary>The top bit of each byte that is above 9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NonDigits(ulong digits) => ((digits + 0x7676_7676_7676_7676) | digits) & 0x8080_8080_8080_8080;

    /// <summary>The number with one digit in each byte, and the first in the lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Combine(ulong digits)
    {
        ulong pairs = ((digits * 10) + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
        ulong fours = ((pairs * 100) + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
        return (int)((fours * 10_000) + (fours >> 32));
    }
}
