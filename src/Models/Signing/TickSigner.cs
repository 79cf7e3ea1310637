using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>The tick rule as a signer, from which the other signers start.</summary>
internal static class TickSigner
{
    /// <summary>
    /// The rule is certain of every sign, and takes the two ends of the last price change for the bid and the ask.
    /// Before the first change the odds are even and there is no spread.
    /// </summary>
    public static SignedTrades Sign(ReadOnlySpan<double> prices)
    {
        int count = prices.Length;
        var signed = new SignedTrades(
            TickRule.Signs(prices), new double[count], new double[count], new double[count]);
        double buyProbability = 0.5;
        double halfSpread = double.NaN;
        double midpoint = count > 0 ? prices[0] : double.NaN;
        for (int i = 0; i < count; i++)
        {
            if (i > 0 && prices[i] != prices[i - 1])
            {
                buyProbability = signed.Signs[i] > 0 ? 1 : 0;
                halfSpread = Math.Abs(Decimals.Difference(prices[i], prices[i - 1])) / 2;
                midpoint = Decimals.Snap((prices[i] / 2) + (prices[i - 1] / 2));
            }

            signed.BuyProbabilities[i] = buyProbability;
            signed.EfficientPrices[i] = midpoint;
            signed.HalfSpreads[i] = halfSpread;
        }

        return signed;
    }
}
