namespace MarketMicro.Volatility;

/// <summary>How a day's volatility is measured. What is null is chosen from the day's trades.</summary>
internal sealed record VolatilitySettings
{
    public TimeSpan? Interval { get; init; }

    public int? KernelLags { get; init; }

    public bool FlatTop { get; init; }

    public int? SlowScale { get; init; }

    /// <summary>The pre-averaging window over the square root of the number of trades.</summary>
    public double? WindowScale { get; init; }
}
