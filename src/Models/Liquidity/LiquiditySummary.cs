namespace MarketMicro;

/// <summary>
/// The mean costs of one symbol's trades on one day. All are full spreads: in units of price, or in basis points of the
/// midpoint. The weighted means count each trade by its size.
/// </summary>
public sealed record LiquiditySummary : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>The trades with a usable quote, which make the quoted and the effective spread.</summary>
    public int QuotedCount { get; init; }

    /// <summary>Those that also have a quote a horizon later, which make the realised spread and the impact.</summary>
    public int HorizonCount { get; init; }

    public TimeSpan Horizon { get; init; }

    public double? QuotedSpread { get; init; }

    public double? EffectiveSpread { get; init; }

    public double? RealizedSpread { get; init; }

    public double? PriceImpact { get; init; }

    public double? QuotedSpreadBps { get; init; }

    public double? EffectiveSpreadBps { get; init; }

    public double? RealizedSpreadBps { get; init; }

    public double? PriceImpactBps { get; init; }

    public double? WeightedQuotedSpread { get; init; }

    public double? WeightedEffectiveSpread { get; init; }

    public double? WeightedRealizedSpread { get; init; }

    public double? WeightedPriceImpact { get; init; }

    public double? WeightedQuotedSpreadBps { get; init; }

    public double? WeightedEffectiveSpreadBps { get; init; }

    public double? WeightedRealizedSpreadBps { get; init; }

    public double? WeightedPriceImpactBps { get; init; }

    public string Status { get; init; } = Statuses.Ok;

    /// <summary>Where the interval begins, or null for a whole day.</summary>
    public DateTime? Start { get; init; }

    public DateTime? End { get; init; }
}
