namespace MarketMicro;

/// <summary>What a group of orders cost, as means weighted by value.</summary>
public sealed record ExecutionCost : Result
{
    /// <summary>The columns that make the groups, or null for all orders as one.</summary>
    public string? GroupBy { get; init; }

    public string? Group { get; init; }

    /// <summary>The orders with fills in the group and a shortfall. All else is of these.</summary>
    public int Orders { get; init; }

    /// <summary>The orders without a shortfall.</summary>
    public int LeftOut { get; init; }

    public int Fills { get; init; }

    public double Value { get; init; }

    public double? ShortfallBps { get; init; }

    public double? ShortfallStandardError { get; init; }

    /// <summary>The shortfall less that of all other groups together.</summary>
    public double? DifferenceBps { get; init; }

    public double? DifferenceStandardError { get; init; }

    /// <summary>The chance of so large a difference by luck.</summary>
    public double? PValue { get; init; }

    /// <summary>The same, allowing for the number of groups: a false discovery rate.</summary>
    public double? QValue { get; init; }

    public double? VwapSlippageBps { get; init; }

    public double? VwapSlippageStandardError { get; init; }

    public double? CloseSlippageBps { get; init; }

    public double? CloseSlippageStandardError { get; init; }

    public double? SpreadBps { get; init; }

    public double? SpreadStandardError { get; init; }

    public double? MarkoutBps { get; init; }

    public double? MarkoutStandardError { get; init; }

    public double? ReversionBps { get; init; }

    public double? ReversionStandardError { get; init; }

    public double? ExcessCostBps { get; init; }

    public double? ExcessCostStandardError { get; init; }

    public double? TotalCostBps { get; init; }

    public double? TotalCostStandardError { get; init; }

    public double? Markout1sBps { get; init; }

    public double? Markout10sBps { get; init; }

    public double? Markout1mBps { get; init; }

    public double? Markout5mBps { get; init; }

    public double? Markout30mBps { get; init; }

    public double? TakerShare { get; init; }

    public double? ParticipationRate { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
