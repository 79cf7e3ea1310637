using System.ComponentModel.DataAnnotations;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// A random walk seen through noise, with jumps in both (Jondeau, Lahaye and Rockinger, section 2.3). The defaults are
/// the paper's, whose unit is one percent, or 100 basis points.
/// </summary>
internal sealed record JumpSimulation : ISimulation
{
    [Range(0, 1e3)]
    public double ValueVolatilityBps { get; init; } = 10;

    [Range(0, 1e3)]
    public double NoiseVolatilityBps { get; init; } = 20;

    /// <summary>The chance, at each trade, of a jump of each kind.</summary>
    [Range(0, 1.0)]
    public double JumpRate { get; init; } = 0.02;

    /// <summary>The mean of a transitory jump. That of a permanent jump is its negative.</summary>
    [Range(-1e4, 1e4)]
    public double JumpMeanBps { get; init; } = 200;

    [Range(0, 1e4)]
    public double JumpDeviationBps { get; init; } = 100;

    public Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation)
    {
        var path = new PricePath(frame);
        for (int row = 0; row < frame.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            path.Add(
                ValueVolatilityBps * random.NextNormal(),
                PricePath.Jump(random, JumpRate, -JumpMeanBps, JumpDeviationBps),
                NoiseVolatilityBps * random.NextNormal(),
                PricePath.Jump(random, JumpRate, JumpMeanBps, JumpDeviationBps));
        }

        return Tape.Of([new(Field.Time, frame.Arrivals(random)), path.Prices, .. path.Truth]);
    }
}
