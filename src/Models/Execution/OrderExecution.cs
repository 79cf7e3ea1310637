namespace MarketMicro;

/// <summary>What one order cost. A cost is positive, and basis points are of the arrival price unless stated.</summary>
public sealed record OrderExecution : Result
{
    public string? Symbol { get; init; }

    /// <summary>The order's name in the input, or a patch's trader and first index.</summary>
    public string? Order { get; init; }

    public string? Trader { get; init; }

    /// <summary>+1 for a buy and -1 for a sell.</summary>
    public int Side { get; init; }

    /// <summary>The trading day of the first fill.</summary>
    public DateTime? Date { get; init; }

    /// <summary>As given, or else that of the first fill. All times are on the market's clock.</summary>
    public DateTime? ArrivalTime { get; init; }

    /// <summary>The time of the first fill.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The time of the last fill.</summary>
    public DateTime? End { get; init; }

    public int Fills { get; init; }

    /// <summary>What was filled.</summary>
    public double Size { get; init; }

    /// <summary>What was ordered, where that is known.</summary>
    public double? OrderSize { get; init; }

    /// <summary>The sum of the fills' prices times their sizes.</summary>
    public double Value { get; init; }

    public double? AveragePrice { get; init; }

    /// <summary>The last midpoint strictly before the arrival.</summary>
    public double? ArrivalPrice { get; init; }

    /// <summary>The average price against the arrival price: the sum of the next three.</summary>
    public double? ShortfallBps { get; init; }

    /// <summary>The midpoint's move from the arrival to the first fill.</summary>
    public double? DelayBps { get; init; }

    /// <summary>The fills against their own midpoints: the spread paid or, if negative, earned.</summary>
    public double? SpreadBps { get; init; }

    /// <summary>The midpoint's mean move from the first fill to each fill.</summary>
    public double? DriftBps { get; init; }

    /// <summary>Of the market's trades from the arrival to the last fill, both included.</summary>
    public double? IntervalVwap { get; init; }

    /// <summary>In basis points of <see cref="IntervalVwap"/>.</summary>
    public double? VwapSlippageBps { get; init; }

    public double? ParticipationRate { get; init; }

    /// <summary>The market's last price on the day of the last fill.</summary>
    public double? ClosePrice { get; init; }

    /// <summary>In basis points of <see cref="ClosePrice"/>.</summary>
    public double? CloseSlippageBps { get; init; }

    /// <summary>The shortfall of the fills in money, as are the next three.</summary>
    public double? Shortfall { get; init; }

    public double? Fees { get; init; }

    /// <summary>What was not filled, times the move from the arrival price to the close.</summary>
    public double? OpportunityCost { get; init; }

    /// <summary>Perold's (1988) implementation shortfall: the sum of the last three, as far as given.</summary>
    public double? TotalCost { get; init; }

    /// <summary>Of the whole order's value at the arrival price, as are the next two.</summary>
    public double? FeeBps { get; init; }

    public double? OpportunityCostBps { get; init; }

    public double? TotalCostBps { get; init; }

    /// <summary>The share that took liquidity, of the fills for which that can be told.</summary>
    public double? TakerShare { get; init; }

    /// <summary>How far inside the opposite quote the fills were that did not rest. A gain is positive.</summary>
    public double? PriceImprovementBps { get; init; }

    /// <summary>The fills against the midpoint one second after each. A loss is positive.</summary>
    public double? Markout1sBps { get; init; }

    public double? Markout10sBps { get; init; }

    public double? Markout1mBps { get; init; }

    public double? Markout5mBps { get; init; }

    public double? Markout30mBps { get; init; }

    /// <summary>That of <see cref="MarkoutBps"/> and of the reversion.</summary>
    public TimeSpan Horizon { get; init; }

    public double? MarkoutBps { get; init; }

    /// <summary>The midpoint's move in the order's direction, from the arrival to just after the last fill.</summary>
    public double? ImpactBps { get; init; }

    /// <summary>How much of that move had come back a horizon after the last fill.</summary>
    public double? ReversionBps { get; init; }

    /// <summary>The same as a share of the impact, where that is positive.</summary>
    public double? ReversionShare { get; init; }

    /// <summary>The size over the day's volume, or over the mean volume of the order's days.</summary>
    public double? VolumeShare { get; init; }

    /// <summary>The market's volume from the arrival to the last fill, in days of such volume.</summary>
    public double? VolumeTime { get; init; }

    /// <summary>The day's volatility, or the root mean square of those of the order's days.</summary>
    public double? VolatilityBps { get; init; }

    /// <summary>The shortfall that the square-root law expects.</summary>
    public double? ExpectedCostBps { get; init; }

    /// <summary>The shortfall less that.</summary>
    public double? ExcessCostBps { get; init; }

    /// <summary>The excess in standard deviations of what the market's own moves add to a shortfall.</summary>
    public double? ExcessScore { get; init; }

    /// <summary>OK, or what is doubtful or null and why.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
