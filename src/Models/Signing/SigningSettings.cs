using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>The options of the signers and the spread estimators. Each method ignores those of the others.</summary>
internal sealed record SigningSettings
{
    /// <summary>The span of the clock whose trades the approximation stacks. Zero stacks equal stamps only.</summary>
    /// <remarks>A second is the resolution of the paper's stamps, and the finest that every tape can honour.</remarks>
    public TimeSpan Interval { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The Gibbs sampler's sweeps, of which the first fifth is dropped.</summary>
    public int Sweeps { get; init; } = 10_000;

    public int Seed { get; init; } = RandomSource.DefaultSeed;

    /// <summary>No output for a trade depends on a later trade, not even through the parameters.</summary>
    public bool Causal { get; init; }

    /// <summary>What Auto has learnt, if that is not the module's own.</summary>
    public SignWeights? Weights { get; init; }

    /// <summary>Regime switching gives filtered probabilities, with parameters from the whole day.</summary>
    public bool Filtered { get; init; }
}
