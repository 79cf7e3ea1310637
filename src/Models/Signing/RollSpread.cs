namespace MarketMicro;

/// <summary>The spread of one symbol and day, estimated without quotes.</summary>
public sealed record RollSpread : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    public SpreadMethod Method { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>In price units: Auto's mean over the trades, or the Roll model's at the median price.</summary>
    public double? HalfSpread { get; init; }

    /// <summary>In basis points of the price.</summary>
    public double? HalfSpreadBps { get; init; }

    /// <summary>The half-spread without the depth that orders sweep. The Roll model knows no other.</summary>
    public double? Bounce { get; init; }

    /// <summary>The variance of the log efficient price's step from one observation to the next.</summary>
    public double? EfficientVariance { get; init; }

    /// <summary>In price units.</summary>
    public double? HalfSpreadStandardError { get; init; }

    public double? EfficientVarianceStandardError { get; init; }

    /// <summary>Of the log prices, given the first. Auto and the method of moments have none.</summary>
    public double? LogLikelihood { get; init; }

    /// <summary>What is left of the trades once the method has merged or stacked them.</summary>
    public int Observations { get; init; }

    /// <summary>OK, or why the estimate is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
