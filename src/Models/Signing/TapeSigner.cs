using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Signs the days that one command is given, batch after batch.</summary>
internal sealed class TapeSigner(SignMethod method, SigningSettings settings)
{
    /// <param name="days">Whole symbol-days, each symbol's in order of time.</param>
    public SignedTrades[] Sign(IReadOnlyList<Series> days, CancellationToken cancellation) =>
        Work.Map(days, day => Signer.Sign(day, method, settings, cancellation), cancellation);
}
