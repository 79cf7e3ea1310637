using System.Runtime.CompilerServices;
using MarketMicro.Numerics;

namespace MarketMicro.Files;

/// <summary>Runs of ASCII digits. Each method returns null for anything else.</summary>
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

    /// <summary>The decimals of a second, as nanoseconds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long? Nanoseconds(ReadOnlySpan<byte> decimals) => decimals.Length switch
    {
        0 => 0,
        <= 9 => Value(decimals) * (long)Decimals.PowersOfTen[9 - decimals.Length],
        _ => Value(decimals) is null ? null : Value(decimals[..9]),
    };
}
