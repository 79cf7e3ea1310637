using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>The choices of a Markov test. Those of the kernel methods default to the paper's.</summary>
internal sealed record MarkovSettings
{
    public MarkovMethod Method { get; init; }

    public double Significance { get; init; } = 0.05;

    public bool Unadjusted { get; init; }

    /// <summary>The number of resamples, or null for the method's usual number.</summary>
    public int? Replicates { get; init; }

    /// <summary>The most pairs in one bootstrap sample.</summary>
    public int SampleSize { get; init; } = 1000;

    /// <summary>Multiplies the bandwidth of equation 7.</summary>
    public double BandwidthFactor { get; init; } = 1;

    public int Seed { get; init; } = RandomSource.DefaultSeed;
}
