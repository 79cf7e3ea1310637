using MarketMicro.Numerics;

namespace MarketMicro.Tapes;

/// <summary>What a bid and an ask say of a trade's side, at their decimal values.</summary>
internal static class QuoteRule
{
    /// <summary>Whether both sides are there and not crossed. A locked quote is usable.</summary>
    public static bool IsUsable(double bid, double ask) => bid <= ask;

    /// <summary>+1 or -1 where the quote decides, and 0 where it does not or is not usable.</summary>
    public static sbyte Side(double price, double bid, double ask, QuoteSignMethod method = QuoteSignMethod.LeeReady)
    {
        double aboveBid = Decimals.Difference(price, bid);
        double belowAsk = Decimals.Difference(ask, price);
        double near = Math.Min(aboveBid, belowAsk);
        double far = Math.Max(aboveBid, belowAsk);
        bool decides = IsUsable(bid, ask) && method switch
        {
            QuoteSignMethod.Emo => near == 0,
            QuoteSignMethod.Clnv => near >= 0 && Decimals.Snap(7 * near) <= Decimals.Snap(3 * far),
            _ => true,
        };
        return (sbyte)(decides ? aboveBid.CompareTo(belowAsk) : 0);
    }
}
