using MathNet.Numerics.Statistics;

namespace MarketMicro.Markov;

/// <summary>Spells on the scale of the kernel: logarithms with mean 0 and variance 1 (section 2.1).</summary>
/// <param name="Spreads">The spread during each duration.</param>
/// <param name="Runs">Equal for durations that follow each other without a night or a gap.</param>
internal sealed record KernelSample(double[] Durations, double[] Spreads, int[] Runs)
{
    /// <summary>A series that is not always positive is standardised as it is.</summary>
    public static KernelSample Of(DurationSample sample)
    {
        double[] spreads = Array.ConvertAll(sample.Spells, spell => spell.Spread);
        return Standardize(
            [.. sample.Durations.Select(duration => Math.Log(duration))],
            spreads.All(spread => spread > 0) ? Array.ConvertAll(spreads, spread => Math.Log(spread)) : spreads,
            Array.ConvertAll(sample.Spells, spell => spell.Run));
    }

    public static KernelSample Standardize(double[] durations, double[] spreads, int[] runs) =>
        new(Standardize(durations), Standardize(spreads), runs);

    private static double[] Standardize(double[] values)
    {
        (double mean, double deviation) = ArrayStatistics.MeanStandardDeviation(values);
        return Array.ConvertAll(values, value => (value - mean) / deviation);
    }
}
