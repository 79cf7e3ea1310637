using System.Numerics;

namespace MarketMicro.Numerics;

/// <summary>
/// Seeded random numbers (xoshiro256**) that repeat on every runtime. Parallel work takes one
/// <see cref="Stream(long)"/>
/// for each piece, so that results do not depend on the number of threads.
/// </summary>
/// <remarks>It is a <see cref="Random"/> so that Math.NET's distributions can draw from it.</remarks>
internal sealed class RandomSource : Random
{
    /// <summary>The default of every <c>-Seed</c>.</summary>
    public const int DefaultSeed = 1;

    private readonly ulong _seed;
    private ulong _s0;
    private ulong _s1;
    private ulong _s2;
    private ulong _s3;
    private double _spareNormal = double.NaN;

    public RandomSource(long seed = DefaultSeed)
    {
        _seed = (ulong)seed;
        _s0 = Mix(_seed);
        _s1 = Mix(_s0);
        _s2 = Mix(_s1);
        _s3 = Mix(_s2);
    }

    /// <summary>
    /// An independent source that depends on this one's seed and the key, not on what has been drawn.
    /// </summary>
    public RandomSource Stream(long key) => new((long)Mix(Mix(_seed) ^ Mix(~(ulong)key)));

    /// <inheritdoc cref="Stream(long)"/>
    public RandomSource Stream(string? key) => Stream((long)(key ?? "").Aggregate(0UL, (hash, c) => Mix(hash + c)));

    /// <summary>Uniform on [0, 1).</summary>
    public override double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public override int Next() => Next(int.MaxValue);

    public override int Next(int maxValue) => (int)Math.BigMul(NextBits(), (ulong)maxValue, out _);

    public override int Next(int minValue, int maxValue) => minValue + Next(maxValue - minValue);

    /// <summary>+1 or -1 with equal probability.</summary>
    public sbyte NextSign() => (sbyte)((long)NextBits() < 0 ? -1 : 1);

    /// <summary>Exponential with mean 1.</summary>
    public double NextExponential() => -Math.Log(1 - NextDouble());

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double NextNormal()
    {
        if (!double.IsNaN(_spareNormal))
        {
            double spare = _spareNormal;
            _spareNormal = double.NaN;
            return spare;
        }

        while (true)
        {
            double x = (2 * NextDouble()) - 1;
            double y = (2 * NextDouble()) - 1;
            double radius = (x * x) + (y * y);
            if (radius is > 0 and < 1)
            {
                double scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
                _spareNormal = y * scale;
                return x * scale;
            }
        }
    }

    /// <summary>Gamma with the given shape and scale 1.</summary>
    public double NextGamma(double shape) => MathNet.Numerics.Distributions.Gamma.Sample(this, shape, 1);

    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(_s1 * 5, 7) * 9;
        ulong shifted = _s1 << 17;
        _s2 ^= _s0;
        _s3 ^= _s1;
        _s1 ^= _s2;
        _s0 ^= _s3;
        _s2 ^= shifted;
        _s3 = BitOperations.RotateLeft(_s3, 45);
        return result;
    }

    protected override double Sample() => NextDouble();

    /// <summary>One step of SplitMix64, which spreads similar seeds over all 64 bits.</summary>
    private static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
