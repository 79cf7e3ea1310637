using System.Runtime.CompilerServices;

namespace MarketMicro.Numerics;

/// <summary>Decimal values held in doubles.</summary>
internal static class Decimals
{
    // No market quotes this many digits, and it leaves room for the rounding of a few sums and products.
    private const int Digits = 14;

    /// <summary>The powers of ten that a double holds exactly.</summary>
    public static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22,
    ];

    /// <summary>Rounds to 14 significant digits, which turns 177.60000000000002 into 177.6.</summary>
    /// <remarks>A difference carries the noise of its operands: use <see cref="Difference"/> for it.</remarks>
    public static double Snap(double value) => Round(value, value);

    /// <summary>The difference of two decimal values, so that equal spreads and ticks compare equal.</summary>
    public static double Difference(double value, double other) =>
        Round(value - other, Math.Max(Math.Abs(value), Math.Abs(other)));

    /// <summary>The number's decimal exponent, or one less, without a logarithm: 1233 / 4096 is log10(2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RoughExponent(double value) =>
        (((int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023) * 1233) >> 12;

    /// <summary>Snaps every value. Returns the same array if none had any noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Snap(double[] values)
    {
        double[] snapped = values;
        for (int i = 0; i < values.Length; i++)
        {
            double value = Snap(values[i]);
            if (!value.Equals(values[i]))
            {
                snapped = snapped == values ? [.. values] : snapped;
                snapped[i] = value;
            }
        }

        return snapped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Round(double value, double magnitude)
    {
        int places = Digits - 1 - RoughExponent(magnitude);
        if (places < 1 || places >= PowersOfTen.Length)
        {
            return value;
        }

        places -= Math.Abs(magnitude) * PowersOfTen[places] >= PowersOfTen[Digits] ? 1 : 0;
        return Math.Round(value * PowersOfTen[places]) / PowersOfTen[places];
    }
}
