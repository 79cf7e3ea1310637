using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>The random choices of the simulations and the degraded copies.</summary>
internal static class Chance
{
    public static bool Happens(this RandomSource random, double probability) => random.NextDouble() < probability;

    /// <summary>A number whose logarithm is uniform.</summary>
    public static double Between(this RandomSource random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static double LogNormal(this RandomSource random, double deviation) =>
        Math.Exp(deviation * random.NextNormal());
}
