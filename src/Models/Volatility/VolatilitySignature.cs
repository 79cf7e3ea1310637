namespace MarketMicro;

/// <summary>A symbol's realised variance on one day at one of several intervals.</summary>
public sealed record VolatilitySignature : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    public TimeSpan Interval { get; init; }

    public int Returns { get; init; }

    public double? RealizedVariance { get; init; }

    /// <summary>The square root of <see cref="RealizedVariance"/>.</summary>
    public double? Volatility { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
