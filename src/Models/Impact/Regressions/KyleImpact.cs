namespace MarketMicro;

/// <summary>How one symbol's returns follow the net value bought in the same interval.</summary>
public sealed record KyleImpact : FlowImpact
{
    /// <summary>The log return for each million of net value bought.</summary>
    public double? Lambda { get; init; }

    public double? LambdaStandardError { get; init; }

    /// <summary>The share of the squared returns that the flow explains.</summary>
    public double? RSquared { get; init; }

    public TimeSpan Interval { get; init; }
}
