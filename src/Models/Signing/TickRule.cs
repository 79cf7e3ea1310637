using MarketMicro.Numerics;

namespace MarketMicro.Signing;

/// <summary>A trade is a buy if the last price change was up. The rule never looks ahead.</summary>
internal static class TickRule
{
    /// <summary>The direction of the last price change at each trade. Before the first, a buy by convention.</summary>
    public static sbyte[] Signs(ReadOnlySpan<double> prices)
    {
        sbyte[] signs = new sbyte[prices.Length];
        sbyte sign = 1;
        for (int i = 0; i < prices.Length; i++)
        {
            if (i > 0 && prices[i] != prices[i - 1])
            {
                sign = (sbyte)(prices[i] > prices[i - 1] ? 1 : -1);
            }

            signs[i] = sign;
        }

        return signs;
    }

    /// <summary>
    /// The rule as a signer. It is certain of every sign, and takes the two ends of the last price change for the
    /// bid and the ask. Before the first change the odds are even and there is no spread.
    /// </summary>
    public static SignedTrades Sign(ReadOnlySpan<double> prices)
    {
        int count = prices.Length;
        var signed = new SignedTrades(Signs(prices), new double[count], new double[count], new double[count]);
        (double buyProbability, double halfSpread) = (0.5, double.NaN);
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
