namespace MarketMicro;

/// <summary>The probability of informed trading in one symbol, with the parameters of its model.</summary>
public sealed record InformedTrading : Result
{
    public string? Symbol { get; init; }

    public int Days { get; init; }

    /// <summary>The number of buys and sells.</summary>
    public long Count { get; init; }

    /// <summary>The share of the trades that the informed make.</summary>
    public double? Pin { get; init; }

    public double? PinStandardError { get; init; }

    /// <summary>The probability that a day has news.</summary>
    public double? Alpha { get; init; }

    public double? AlphaStandardError { get; init; }

    /// <summary>The probability that news is bad.</summary>
    public double? Delta { get; init; }

    public double? DeltaStandardError { get; init; }

    /// <summary>The informed trades on a day with news.</summary>
    public double? Mu { get; init; }

    public double? MuStandardError { get; init; }

    /// <summary>The uninformed buys a day.</summary>
    public double? EpsilonBuy { get; init; }

    public double? EpsilonBuyStandardError { get; init; }

    /// <summary>The uninformed sells a day.</summary>
    public double? EpsilonSell { get; init; }

    public double? EpsilonSellStandardError { get; init; }

    public double? LogLikelihood { get; init; }

    /// <summary>The variance of the counts around those of each day's likeliest kind, over the model's own.</summary>
    public double? Dispersion { get; init; }

    /// <summary>OK, or why the estimate is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
