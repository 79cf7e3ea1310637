using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>The trades that simulations hand out to members: the Roll model on a grid of one basis point.</summary>
internal static class SimulatedPrices
{
    public static Tape Generate(SimulationFrame frame, RandomSource random, CancellationToken cancellation) =>
        new RollSimulation { TickSize = 1e-4 * frame.Price }.Generate(frame, random, cancellation);
}
