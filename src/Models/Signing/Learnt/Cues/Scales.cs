using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>Cheap functions that bring cues onto a small range.</summary>
internal static class Scales
{
    /// <summary>Keeps a fading mean from the tiny numbers on which processors are slow.</summary>
    public const float Trace = 1e-20f;

    /// <summary>The binary logarithm of a positive number, in straight lines between the powers of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Log2(float value) => (BitConverter.SingleToInt32Bits(value) - 0x3F800000) * (1f / (1 << 23));

    /// <summary>The value itself near 0, and never beyond 2 either way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Squash(float value) => 2 * value / (2 + Math.Abs(value));

    /// <summary>A positive ratio as a float, within bounds that keep its products finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Bounded(double ratio) => ratio < 1e-12 ? 1e-12f : ratio > 1e12 ? 1e12f : (float)ratio;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Within(float value, float low, float high) => value < low ? low : value > high ? high : value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float OneIf(bool holds) => Unsafe.BitCast<bool, byte>(holds);
}
