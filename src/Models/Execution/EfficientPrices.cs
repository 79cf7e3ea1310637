using System.Runtime.CompilerServices;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>The midpoint that each trade of a day leaves behind, estimated from no later trade.</summary>
internal static class EfficientPrices
{
    /// <summary>On a busier day the tick rule signs, since the network would take longer than all else.</summary>
    private const int MostLearntTrades = 50_000;

    private static readonly SigningSettings Causal = new() { Causal = true };

    /// <remarks>
    /// A signer's efficient price is the one that a sweep started from. The levels that it took are then gone,
    /// so only the bounce comes off the price here: the least half-spread since the side last changed.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SignedTrades Of(Series day, CancellationToken cancellation)
    {
        SignedTrades signed = Sign(day, cancellation);
        ReadOnlySpan<double> prices = day.Prices;
        double[] bounces = signed.HalfSpreads;
        for (int i = 1; i < prices.Length; i++)
        {
            if (signed.Signs[i] == signed.Signs[i - 1] && bounces[i - 1] < bounces[i])
            {
                bounces[i] = bounces[i - 1];
                double price = prices[i] - (((2 * signed.BuyProbabilities[i]) - 1) * bounces[i]);
                signed.EfficientPrices[i] = price > 0 ? price : signed.EfficientPrices[i];
            }
        }

        return signed;
    }

    /// <summary>Signs that were guessed from prices may have drawn on later trades.</summary>
    public static bool HasKnownSigns(Series day) =>
        day.Signs.ContainsAnyExcept((sbyte)0) && day.Tape.Origins()?[day.Row(0)] != SignOrigin.Prices;

    private static SignedTrades Sign(Series day, CancellationToken cancellation)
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
}
