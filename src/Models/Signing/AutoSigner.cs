using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>The Roll model where prices never repeat, as it assumes, and the tick rule on a price grid.</summary>
internal static class AutoSigner
{
    public static SignedTrades Sign(Series day, SigningSettings settings, CancellationToken cancellation)
    {
        ReadOnlySpan<double> prices = day.Prices;
        int firstRepeat = 1;
        while (firstRepeat < prices.Length && prices[firstRepeat] != prices[firstRepeat - 1])
        {
            firstRepeat++;
        }

        return firstRepeat < prices.Length || settings.Causal
            ? TickRule.Sign(prices)
            : RegimeSwitching.Sign(prices, [], new SigningSettings(), cancellation);
    }
}
