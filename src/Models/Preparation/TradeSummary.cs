namespace MarketMicro;

/// <summary>One symbol's trades in figures. Returns are log returns from trade to trade within a day.</summary>
public sealed record TradeSummary : Result
{
    public string? Symbol { get; init; }

    public DateTime? Start { get; init; }

    public DateTime? End { get; init; }

    public int Days { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    public double MeanPrice { get; init; }

    /// <summary>The sum of the sizes.</summary>
    public double? Volume { get; init; }

    public double? MeanSize { get; init; }

    public double? MedianSize { get; init; }

    /// <summary>Of price times size.</summary>
    public double? MeanValue { get; init; }

    public double? MedianValue { get; init; }

    /// <summary>In seconds, from one trade to the next. Simultaneous trades are 0 apart.</summary>
    public double? MeanDuration { get; init; }

    public double? MedianDuration { get; init; }

    public double? MeanReturnBps { get; init; }

    /// <summary>The standard deviation of the returns.</summary>
    public double? VolatilityBps { get; init; }

    /// <summary><see cref="VolatilityBps"/> over the square root of <see cref="MeanDuration"/>.</summary>
    public double? VolatilityPerSecondBps { get; init; }

    public double? Skewness { get; init; }

    /// <summary>3 for a normal distribution.</summary>
    public double? Kurtosis { get; init; }

    /// <summary>Hill's estimate: moments of an order above its inverse do not exist.</summary>
    public double? TailIndex { get; init; }

    /// <summary>The share of returns that are 0.</summary>
    public double? UnchangedShare { get; init; }

    /// <summary>The share of buys among the trades with a known sign.</summary>
    public double? BuyShare { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
