namespace MarketMicro;

/// <summary>What is usual at one time of day. Values are smoothed across bins, but for those named Raw.</summary>
public sealed record IntradayPattern : Result
{
    /// <summary>Null where symbols are pooled.</summary>
    public string? Symbol { get; init; }

    /// <summary>When the bin starts on the exchange's clock.</summary>
    public TimeSpan TimeOfDay { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>The number of symbol-days whose return in the bin went into the volatility factor.</summary>
    public int Days { get; init; }

    /// <summary>The volatility of the bin's return relative to the day's. Its mean square over the bins is 1.</summary>
    public double? VolatilityFactor { get; init; }

    /// <summary>The mean time since the previous trade.</summary>
    public double? DurationSeconds { get; init; }

    /// <summary>The mean natural logarithm of the size.</summary>
    public double? LogSize { get; init; }

    /// <summary>The mean natural logarithm of price times size.</summary>
    public double? LogValue { get; init; }

    public double? RawVolatilityFactor { get; init; }

    public double? RawDurationSeconds { get; init; }

    public double? RawLogSize { get; init; }

    public double? RawLogValue { get; init; }

    /// <summary>OK, or why a value is null.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
