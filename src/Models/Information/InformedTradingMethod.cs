namespace MarketMicro;

/// <summary>A measure of informed trading.</summary>
public enum InformedTradingMethod
{
    /// <summary>The probability of informed trading, from each day's buys and sells.</summary>
    Pin,

    /// <summary>The imbalance of volume over the latest buckets of equal volume.</summary>
    Vpin,
}
