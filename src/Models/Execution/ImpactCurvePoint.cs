namespace MarketMicro;

/// <summary>The impact of orders of about one size, with the power law that was fitted to those of all sizes.</summary>
public sealed record ImpactCurvePoint : Result
{
    public string? Group { get; init; }

    public int Orders { get; init; }

    /// <summary>The geometric mean of the orders' sizes, as shares of a day's volume.</summary>
    public double VolumeShare { get; init; }

    /// <summary>The mean impact, in units of a day's volatility.</summary>
    public double Impact { get; init; }

    public double? ImpactStandardError { get; init; }

    /// <summary>The same mean in basis points.</summary>
    public double ImpactBps { get; init; }

    /// <summary>What the law gives at <see cref="VolumeShare"/>, in the units of <see cref="Impact"/>.</summary>
    public double? FittedImpact { get; init; }

    /// <summary>The power of the size. The square-root law has one half.</summary>
    public double? Exponent { get; init; }

    public double? ExponentStandardError { get; init; }

    /// <summary>The fitted impact of an order as large as a day's volume.</summary>
    public double? Coefficient { get; init; }

    public double? CoefficientStandardError { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
