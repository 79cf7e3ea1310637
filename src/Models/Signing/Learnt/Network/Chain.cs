namespace MarketMicro.Signing;

/// <summary>The paths along which the network passes what it has learnt from one trade to another.</summary>
internal enum Chain
{
    /// <summary>From the trade before.</summary>
    Earlier,

    /// <summary>From the last trade at the same price.</summary>
    EarlierAtPrice,

    /// <summary>From the last trade of the same size.</summary>
    EarlierOfSize,

    /// <summary>From the trade after, within its day.</summary>
    Later,

    /// <summary>From the next trade at the same price, within its day.</summary>
    LaterAtPrice,
}
