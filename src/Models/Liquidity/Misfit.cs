namespace MarketMicro.Liquidity;

/// <summary>What is amiss between a day's trades and its quotes, and what to do about it.</summary>
internal sealed record Misfit(string Problem, string Cure)
{
    /// <summary>The status of a result that rests on such a day's quotes.</summary>
    public const string Status = "Quotes out of step with the trades";

    private const string OutOfStep = "The trades and the quotes are out of step";

    public static Misfit FarApart { get; } = new(
        "The quotes are far from the trades' prices", "Check that they are of the same instrument, in the same units");

    public static Misfit Incurable { get; } = new(
        $"{OutOfStep} at every -Lag tried, so signs and spreads from these quotes are unreliable",
        "Use quotes from the same feed and clock as the trades");

    public static Misfit CuredBy(QuoteLag lag) => lag.Lag.Duration() > TimeSpan.FromMinutes(1)
        ? new Misfit($"{OutOfStep}, as if in different time zones", $"Read each with its -TimeZone, or use {lag}")
        : new Misfit(OutOfStep, $"They fit better with {lag}");
}
