using MarketMicro.Numerics;

namespace MarketMicro.Tapes;

/// <summary>
/// A process that generates trades. Its public properties are the keys of <c>New-SimulatedTrade -Setting</c>, and
/// their <see cref="System.ComponentModel.DataAnnotations.RangeAttribute"/>s are enforced there.
/// </summary>
internal interface ISimulation
{
    /// <summary>A tape of trades, followed by the truth in columns whose names start with <c>True</c>.</summary>
    Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation);
}
