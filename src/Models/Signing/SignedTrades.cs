using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>What a signer says of each trade of a series, in the order of the series.</summary>
/// <param name="Signs">+1 where the buyer was the aggressor and -1 where the seller was.</param>
/// <param name="BuyProbabilities">At least one half for a buy, and at most one half for a sell.</param>
/// <param name="HalfSpreads">In price units. NaN until the price has moved.</param>
internal sealed record SignedTrades(
    sbyte[] Signs, double[] BuyProbabilities, double[] EfficientPrices, double[] HalfSpreads)
{
    /// <summary><see cref="Statuses.Ok"/>, or why the tick rule stood in for the method.</summary>
    public string Status { get; init; } = Statuses.Ok;

    /// <summary>What the half-spreads rest on, once a <see cref="SpreadTracker"/> has given them.</summary>
    public SpreadTally? Spread { get; set; }

    /// <summary>Replaces the tick rule's verdict on a trade by a model's. A NaN half-spread is none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Revise(int trade, double price, double buyProbability, double logHalfSpread) =>
        Revise(trade, price, buyProbability, logHalfSpread, logHalfSpread * ((2 * buyProbability) - 1));

    /// <summary>Replaces the tick rule's verdict on a trade by a model's. Even odds leave the sign as it is.</summary>
    /// <param name="premium">The log price less the log efficient price.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Revise(int trade, double price, double buyProbability, double logHalfSpread, double premium)
    {
        Signs[trade] = buyProbability switch { > 0.5 => 1, < 0.5 => -1, _ => Signs[trade] };
        BuyProbabilities[trade] = Math.Clamp(buyProbability, 0, 1);
        EfficientPrices[trade] = double.IsNaN(premium) ? price : price * Math.Exp(-premium);
        HalfSpreads[trade] = EfficientPrices[trade] * logHalfSpread;
    }
}
