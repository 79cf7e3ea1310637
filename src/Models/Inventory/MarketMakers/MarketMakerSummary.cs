namespace MarketMicro;

/// <summary>The ways to sum up market makers over all days.</summary>
public enum MarketMakerSummary
{
    /// <summary>Initiated shares through the day.</summary>
    Intraday,

    /// <summary>Profit by quartile of the initiated, inventory-increasing share.</summary>
    Profit,
}
