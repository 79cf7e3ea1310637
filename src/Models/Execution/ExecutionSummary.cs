namespace MarketMicro;

/// <summary>What to give in the place of one result for each order.</summary>
public enum ExecutionSummary
{
    /// <summary>The mean costs, with their standard errors.</summary>
    Cost,

    /// <summary>Impact against size, with the fitted exponent.</summary>
    Impact,
}
