using MarketMicro.Liquidity;

namespace MarketMicro.Execution;

internal sealed record ExecutionSettings
{
    /// <summary>The network takes about a second for so many, and twice as long as reading them.</summary>
    private const int MostLearntTrades = 1_000_000;

    public TimeSpan Horizon { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>The shortfall of an order as large as a day's volume, in units of that day's volatility.</summary>
    public double Coefficient { get; init; } = 0.5;

    /// <summary>Auto or Tick, for a market without quotes or signs.</summary>
    public SignMethod SignMethod { get; init; } = SignMethod.Auto;

    /// <summary>The user's choice of quote, if any.</summary>
    public QuoteLag? Lag { get; init; }

    /// <summary>The best method that is quick on the markets of these orders.</summary>
    public static SignMethod SignMethodFor(IEnumerable<ParentOrder> orders) =>
        orders.Select(order => order.Market).Distinct().Sum(market => (long?)market?.Count) > MostLearntTrades
            ? SignMethod.Tick
            : SignMethod.Auto;
}
