namespace MarketMicro;

/// <summary>How a symbol's price moved with that of another on one day.</summary>
public sealed record DailyCovariance : Result
{
    /// <summary>The symbol, or the name of a file that has none.</summary>
    public string? Symbol { get; init; }

    /// <summary>The symbol that it is measured against.</summary>
    public string? Reference { get; init; }

    public DateTime? Date { get; init; }

    public int Count { get; init; }

    public int ReferenceCount { get; init; }

    /// <summary>Of the log returns over the day.</summary>
    public double? Covariance { get; init; }

    public double? CovarianceError { get; init; }

    public double? Correlation { get; init; }

    /// <summary>The covariance over the reference's variance.</summary>
    public double? Beta { get; init; }

    /// <summary>How long the symbol moves before the reference; null if they move together at no lag.</summary>
    public double? LeadSeconds { get; init; }

    /// <summary>The covariance with the symbol's trades delayed by <see cref="LeadSeconds"/>.</summary>
    public double? PeakCovariance { get; init; }

    /// <summary>The grid's interval, or null without a grid.</summary>
    public TimeSpan? Interval { get; init; }

    public string? ReferenceSource { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
