using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

internal static class MissingSigns
{
    /// <summary>
    /// The trades with the best signs at hand, and guesses on the days that have neither signs nor quotes. Returns the
    /// same tape if its signs stand.
    /// </summary>
    public static Tape Infer(Tape trades, CancellationToken cancellation) =>
        BestSigns.Of(trades, cancellation, day => Signer.Guess(day, cancellation));
}
