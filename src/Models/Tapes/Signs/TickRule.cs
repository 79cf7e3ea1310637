namespace MarketMicro.Tapes;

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
}
