using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Signs the days that one command is given, batch after batch.</summary>
internal sealed class TapeSigner(SignMethod method, SigningSettings settings)
{
    private readonly SpreadTrackers _spreads = new(settings.Causal);
    private readonly LearntSigner? _learnt =
        method == SignMethod.Auto ? new(settings.Weights ?? SignWeights.Default, settings.Causal) : null;

    /// <param name="days">Whole symbol-days, each symbol's in order of time.</param>
    public SignedTrades[] Sign(IReadOnlyList<Series> days, CancellationToken cancellation)
    {
        SignedTrades[] signed = _learnt?.Sign(days, cancellation)
            ?? Work.Map(days, day => Signer.Sign(day, method, settings, cancellation), cancellation);
        if (method == SignMethod.Auto)
        {
            _spreads.Fill(days, signed, cancellation);
        }

        Work.For(signed.Length, day => Rounding.Apply(signed[day], cancellation), cancellation);
        return signed;
    }
}
