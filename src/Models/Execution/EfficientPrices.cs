using System.Runtime.CompilerServices;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>
/// The midpoint that each trade of a day leaves behind, estimated from no later trade:
/// <c>price - side × bounce × fleeting</c>.
/// </summary>
/// <remarks>
/// A signer's efficient price is the one that a trade met. But the levels that a sweep took are gone, so the bounce is
/// the least half-spread since the side last changed. Quotes also follow a trade at once, so only the fleeting share of
/// the bounce comes off: the share that had come off, on average, by the time of the next trade.
/// </remarks>
internal static class EfficientPrices
{
    /// <summary>A day starts as if the whole bounce had come off this many times, as in Roll's model.</summary>
    private const double PriorTrades = 20;

    /// <summary>A move counts up to this many bounces from the share so far. The rest of it is news.</summary>
    private const double Reach = 2;

    private static readonly SigningSettings Causal = new() { Causal = true };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SignedTrades Of(Series day, SignMethod method, CancellationToken cancellation)
    {
        SignedTrades signed = Sign(day, method, cancellation);
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<long> times = day.Times;
        double[] bounces = signed.HalfSpreads;
        double fleeting = 1;
        double count = PriorTrades;
        for (int i = 1; i < prices.Length; i++)
        {
            if (signed.Signs[i] == signed.Signs[i - 1] && bounces[i - 1] < bounces[i])
            {
                bounces[i] = bounces[i - 1];
            }

            double premium = ((2 * signed.BuyProbabilities[i]) - 1) * bounces[i];
            if (times[i] > times[i - 1] && bounces[i - 1] > 0 && !double.IsNaN(premium))
            {
                double share = signed.Signs[i - 1] * (prices[i - 1] - prices[i] + premium) / bounces[i - 1];
                count++;
                fleeting += Math.Clamp(share - fleeting, -Reach, Reach) / count;
            }

            double midpoint = prices[i] - (premium * Math.Clamp(fleeting, 0, 1));
            signed.EfficientPrices[i] = midpoint > 0 ? midpoint : signed.EfficientPrices[i];
        }

        return signed;
    }

    /// <summary>Signs that were guessed from prices may have drawn on later trades.</summary>
    public static bool HasKnownSigns(Series day) =>
        day.Signs.ContainsAnyExcept((sbyte)0) && day.Tape.Origins()?[day.Row(0)] != SignOrigin.Prices;

    private static SignedTrades Sign(Series day, SignMethod method, CancellationToken cancellation)
    {
        bool isKnown = HasKnownSigns(day);
        if (!isKnown && method == SignMethod.Auto)
        {
            return Signer.Sign(day, method, Causal, cancellation);
        }

        sbyte[] signs = isKnown ? [.. day.Signs] : TickRule.Signs(day.Prices);
        var signed = new SignedTrades(
            signs, Array.ConvertAll(signs, sign => (1 + sign) / 2.0), new double[day.Count], new double[day.Count]);
        new SpreadTracker(causal: true).Fill(day, signed);
        return signed;
    }
}
