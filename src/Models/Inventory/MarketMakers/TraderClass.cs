namespace MarketMicro;

/// <summary>What a trader is on one day, by the share of its volume that is for its own account.</summary>
public enum TraderClass
{
    /// <summary>The input names no accounts.</summary>
    Unknown,

    /// <summary>More than 98%.</summary>
    Local,

    Dual,

    /// <summary>Less than 2%.</summary>
    Broker,
}
