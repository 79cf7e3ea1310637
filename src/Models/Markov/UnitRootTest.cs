namespace MarketMicro;

/// <summary>The Phillips-Perron test of one series of one symbol.</summary>
public sealed record UnitRootTest : Result
{
    public string? Symbol { get; init; }

    /// <summary>LogBid, LogAsk, Spread, or the name of the column that was tested.</summary>
    public string Series { get; init; } = "";

    /// <summary>The number of values.</summary>
    public int Count { get; init; }

    /// <summary>The number of autocovariances in the long-run variance.</summary>
    public int Lag { get; init; }

    /// <summary>Z-tau. Large negative values speak against a unit root.</summary>
    public double? Statistic { get; init; }

    public double? PValue { get; init; }

    /// <summary>True where the series looks stationary.</summary>
    public bool? Rejected { get; init; }

    /// <summary>OK, or why the result is missing.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
