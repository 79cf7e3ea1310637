using System.Runtime.CompilerServices;
using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>Cuts a signer's figures to the digits that mean something.</summary>
/// <remarks>
/// A probability keeps four decimals. A half-spread keeps four significant digits, and the efficient price ends at the
/// same decimal place, so the unit of price does not matter. Ties go to the even digit, which leaves sums unbiased.
/// </remarks>
internal static class Rounding
{
    private const int Digits = 4;
    private const double Steps = 1e4;
    private const double Even = Steps / 2;
    private const int Piece = 1 << 16;

    public static void Apply(SignedTrades signed, CancellationToken cancellation)
    {
        int count = signed.Signs.Length;
        Work.For(
            (count / Piece) + 1, piece => Apply(signed, piece * Piece, (int)Math.Min(count, (piece + 1L) * Piece)),
            cancellation);
    }

    /// <summary>Rounding makes no probability even or certain, and treats buys and sells alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Probability(double buyProbability)
    {
        double lean = (buyProbability - 0.5) * Steps;
        double size = Math.Abs(lean);
        double steps = size is 0 or Even ? size : Math.Clamp(Math.Round(size), 1, Even - 1);
        return (Even + Math.CopySign(steps, lean)) / Steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(SignedTrades signed, int start, int end)
    {
        double scale = double.NaN;
        for (int i = start; i < end; i++)
        {
            signed.BuyProbabilities[i] = Probability(signed.BuyProbabilities[i]);
            double smaller = Math.Min(signed.HalfSpreads[i], signed.EfficientPrices[i]);
            if (smaller * scale is not (>= Steps / 10 and < Steps))
            {
                scale = ScaleOf(smaller);
            }

            if (!double.IsNaN(scale))
            {
                signed.HalfSpreads[i] = Math.Round(signed.HalfSpreads[i] * scale) / scale;
                signed.EfficientPrices[i] = Math.Round(signed.EfficientPrices[i] * scale) / scale;
            }
        }
    }

    /// <summary>The power of ten that puts the digits before the point. Whole units always stay.</summary>
    /// <returns>NaN if there is no value, or no such power that a double holds exactly.</returns>
    private static double ScaleOf(double value)
    {
        double places = Math.Max(0, Digits - 1 - Math.Floor(Math.Log10(value)));
        return places < Decimals.PowersOfTen.Length ? Decimals.PowersOfTen[(int)places] : double.NaN;
    }
}
