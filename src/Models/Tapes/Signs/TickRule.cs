using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>A trade is a buy if the last price change was up. The rule never looks ahead.</summary>
internal static class TickRule
{
    /// <summary>The direction of the last price change at each trade. Before the first, a buy by convention.</summary>
    public static sbyte[] Signs(ReadOnlySpan<double> prices) => prices.IsEmpty ? [] : Signs(prices, prices[0], 1);

    /// <summary>The signs of prices that follow a trade with this price and sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static sbyte[] Signs(ReadOnlySpan<double> prices, double price, int sign)
    {
        sbyte[] signs = new sbyte[prices.Length];
        for (int i = 0; i < signs.Length; i++)
        {
            // Without a branch, since no processor can guess the direction of a price.
            int move = (prices[i] > price ? 1 : 0) - (prices[i] < price ? 1 : 0);
            sign = move + (sign * (1 - (move & 1)));
            signs[i] = (sbyte)sign;
            price = prices[i];
        }

        return signs;
    }
}
