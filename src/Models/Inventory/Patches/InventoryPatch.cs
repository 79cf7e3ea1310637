namespace MarketMicro;

/// <summary>A stretch of market time in which one member's flow is steady.</summary>
public sealed record InventoryPatch : Result
{
    public string? Symbol { get; init; }

    public required string Trader { get; init; }

    /// <summary>The time of the market's trade at <see cref="FirstIndex"/>.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The time of the market's trade at <see cref="LastIndex"/>.</summary>
    public DateTime? End { get; init; }

    /// <summary>From 0 in the symbol's time-ordered trades.</summary>
    public int FirstIndex { get; init; }

    public int LastIndex { get; init; }

    /// <summary>The member's trades before the patch, which place it in the member's own time.</summary>
    public int TradesBefore { get; init; }

    /// <summary>The member's trades in the patch, without those in which it is on both sides.</summary>
    public int TradeCount { get; init; }

    /// <summary>The orders that those trades are fills of. A burst within a second is one.</summary>
    public int OrderCount { get; init; }

    /// <summary>
    /// The log-likelihood ratio against the member's average rate with even sides. 0 is no evidence of a hidden order.
    /// </summary>
    public double Evidence { get; init; }

    /// <summary>The market's trades in the patch.</summary>
    public int Length => LastIndex - FirstIndex + 1;

    /// <summary>The sign of <see cref="NetVolume"/>.</summary>
    public int Direction => Math.Sign(NetVolume);

    /// <summary>Whether the patch is one-sided and long enough to be taken for a hidden order.</summary>
    public bool IsDirected { get; init; }

    public double Volume { get; init; }

    /// <summary>Bought less sold.</summary>
    public double NetVolume { get; init; }

    /// <summary>The member's share of the market's volume.</summary>
    public double? ParticipationRate { get; init; }

    /// <summary>The share that the member initiated, of its trades that have a sign.</summary>
    public double? MarketOrderShare { get; init; }

    /// <summary>Of the member's trades, weighted by size.</summary>
    public double? AveragePrice { get; init; }

    /// <summary>The market's last price less its first, times <see cref="Direction"/>.</summary>
    public double? PriceMove { get; init; }

    /// <summary>In basis points of the first price.</summary>
    public double? PriceMoveBps { get; init; }

    /// <summary>OK, or why a value is null.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
