namespace MarketMicro;

/// <summary>A symbol's volatility on the trading day after its last, by the HAR model.</summary>
public sealed record VolatilityForecast : Result
{
    public string? Symbol { get; init; }

    /// <summary>The last day that the forecast rests on.</summary>
    public DateTime? Date { get; init; }

    /// <summary>The number of days with a volatility.</summary>
    public int Days { get; init; }

    /// <summary>The square root of the expected variance.</summary>
    public double? Volatility { get; init; }

    /// <summary>The day's measured volatility lies between this and <see cref="Upper"/> on 95% of days.</summary>
    public double? Lower { get; init; }

    public double? Upper { get; init; }

    public double? Constant { get; init; }

    /// <summary>The weight of the last day's log variance.</summary>
    public double? Daily { get; init; }

    /// <summary>The weight of the log of the last 5 days' mean variance.</summary>
    public double? Weekly { get; init; }

    /// <summary>The weight of the log of the last 22 days' mean variance.</summary>
    public double? Monthly { get; init; }

    public double? RSquared { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
