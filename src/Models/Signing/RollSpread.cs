namespace MarketMicro;

/// <summary>The Roll model's estimates for one symbol and day.</summary>
public sealed record RollSpread : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    public SpreadMethod Method { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>In price units, at the day's median price.</summary>
    public double? HalfSpread { get; init; }

    /// <summary>In basis points of the price.</summary>
    public double? HalfSpreadBps { get; init; }

    /// <summary>The variance of the log efficient price's step from one observation to the next.</summary>
    public double? EfficientVariance { get; init; }

    /// <summary>In price units.</summary>
    public double? HalfSpreadStandardError { get; init; }

    public double? EfficientVarianceStandardError { get; init; }

    /// <summary>Of the log prices, given the first. The method of moments has none.</summary>
    public double? LogLikelihood { get; init; }

    /// <summary>What is left of the trades once the method has merged or stacked them.</summary>
    public int Observations { get; init; }

    /// <summary>OK, or why the model does not fit.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
