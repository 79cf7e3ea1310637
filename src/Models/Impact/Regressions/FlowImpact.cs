namespace MarketMicro;

/// <summary>What the measures of order flow's impact have in common.</summary>
public abstract record FlowImpact : Result
{
    private protected FlowImpact()
    {
    }

    public string? Symbol { get; init; }

    /// <summary>The number of trades.</summary>
    public long Count { get; init; }

    /// <summary>The orders, intervals or days that the estimate rests on.</summary>
    public int Observations { get; init; }

    /// <summary>OK, or why the estimate is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
