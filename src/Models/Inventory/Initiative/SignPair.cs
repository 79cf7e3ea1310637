namespace MarketMicro.Inventory;

/// <summary>A weight for each way of signing a trade and the one before it, whose sign is named first.</summary>
internal readonly record struct SignPair(double SellSell, double SellBuy, double BuySell, double BuyBuy)
{
    /// <summary>The weight of the later trade being a buy.</summary>
    public double Buy => SellBuy + BuyBuy;

    public double Sell => SellSell + BuySell;

    public static SignPair operator *(SignPair one, SignPair other) => new(
        one.SellSell * other.SellSell,
        one.SellBuy * other.SellBuy,
        one.BuySell * other.BuySell,
        one.BuyBuy * other.BuyBuy);

    /// <summary>Weights that depend on the earlier trade alone.</summary>
    public static SignPair Earlier(double sell, double buy) => new(sell, sell, buy, buy);

    /// <summary>Weights that depend on the later trade alone.</summary>
    public static SignPair Later(double sell, double buy) => new(sell, buy, sell, buy);
}
