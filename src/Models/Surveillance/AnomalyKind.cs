namespace MarketMicro;

/// <summary>What stood out. Each names the unit of <see cref="MarketAnomaly.Observed"/>.</summary>
public enum AnomalyKind
{
    /// <summary>The sum of the sizes, or the number of trades where there are no sizes.</summary>
    Volume,

    /// <summary>Realised volatility, in basis points.</summary>
    Volatility,

    /// <summary>The mean quoted spread at trades, in basis points.</summary>
    Spread,

    /// <summary>Buys less sells, as a share of all signed orders.</summary>
    Imbalance,

    /// <summary>The size of the day's largest jump, in basis points.</summary>
    Jump,

    /// <summary>The seconds without a trade.</summary>
    Silence,

    /// <summary>The trades of a symbol that had none.</summary>
    MissingSymbol,

    /// <summary>The trades of a trading day that had none.</summary>
    MissingDay,

    /// <summary>The basis points of a move into the close that the next morning undid.</summary>
    CloseReversal,

    /// <summary>The net volume of the day's largest directed patch.</summary>
    Patch,

    /// <summary>One member's share of the volume.</summary>
    MemberShare,

    /// <summary>The share of the volume that had one member on both sides.</summary>
    SelfTrading,
}
