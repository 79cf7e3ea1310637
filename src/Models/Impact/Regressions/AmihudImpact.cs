namespace MarketMicro;

/// <summary>How far one symbol's daily price moves for the value traded.</summary>
public sealed record AmihudImpact : FlowImpact
{
    /// <summary>The mean absolute return of a day, for each million of value traded on it.</summary>
    public double? Illiquidity { get; init; }

    public double? IlliquidityStandardError { get; init; }
}
