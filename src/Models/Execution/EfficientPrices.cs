using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>Takes the bounce out of a day's prices, each from no later trade.</summary>
internal static class EfficientPrices
{
    /// <summary>On a busier day the tick rule signs, since the network would take longer than all else.</summary>
    private const int MostLearntTrades = 50_000;

    private static readonly SigningSettings Causal = new() { Causal = true };

    public static SignedTrades Of(Series day, CancellationToken cancellation)
    {
        bool isKnown = HasKnownSigns(day);
        if (!isKnown && day.Count <= MostLearntTrades)
        {
            return Signer.Sign(day, SignMethod.Auto, Causal, cancellation);
        }

        sbyte[] signs = isKnown ? [.. day.Signs] : TickRule.Signs(day.Prices);
        var signed = new SignedTrades(
            signs, Array.ConvertAll(signs, sign => (1 + sign) / 2.0), new double[day.Count], new double[day.Count]);
        new SpreadTrackers(causal: true).Fill([day], [signed], cancellation);
        return signed;
    }

    /// <summary>Signs that were guessed from prices may have drawn on later trades.</summary>
    public static bool HasKnownSigns(Series day) =>
        day.Signs.ContainsAnyExcept((sbyte)0) && day.Tape.Origins()?[day.Row(0)] != SignOrigin.Prices;
}
