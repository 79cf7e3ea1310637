using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>The settings of the jump filter, which all symbols of a run share.</summary>
internal sealed class JumpSettings(double significance = JumpSettings.DefaultSignificance)
{
    public const double DefaultSignificance = 0.002;
    public const double LeastSignificance = 1e-12;
    public const double GreatestSignificance = 0.2;
    public const int DefaultParticles = 64;
    public const int FewestParticles = 8;
    public const int MostParticles = 100_000;

    public double Significance { get; } = significance;

    public StudentTails Tails { get; } = new(significance);

    public TailMethod Tail { get; init; }

    public int Particles { get; init; } = DefaultParticles;

    public int Seed { get; init; } = RandomSource.DefaultSeed;
}
