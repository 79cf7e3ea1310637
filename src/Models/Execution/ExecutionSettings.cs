namespace MarketMicro.Execution;

internal sealed record ExecutionSettings
{
    public TimeSpan Horizon { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>The shortfall of an order as large as a day's volume, in units of that day's volatility.</summary>
    public double Coefficient { get; init; } = 0.5;
}
