namespace MarketMicro;

/// <summary>What a threshold bar gathers until it closes.</summary>
public enum BarMeasure
{
    Volume,

    /// <summary>Price times size.</summary>
    Value,

    /// <summary>The number of trades.</summary>
    Count,

    /// <summary>The volume bought less that sold, in either direction.</summary>
    Imbalance,
}
