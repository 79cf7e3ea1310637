namespace MarketMicro;

/// <summary>How one symbol's trades bunch in time. What the method does not have is null.</summary>
public sealed record TradeClustering : Result
{
    public string? Symbol { get; init; }

    public ClusteringMethod Method { get; init; }

    /// <summary>For Acd.</summary>
    public WaitDistribution? Distribution { get; init; }

    /// <summary>The number of trades.</summary>
    public int Count { get; init; }

    /// <summary>The number of waits between arrivals.</summary>
    public int Observations { get; init; }

    /// <summary>For Hawkes, Alpha / Beta: the share of arrivals that earlier ones set off.</summary>
    public double? BranchingRatio { get; init; }

    public double? BranchingRatioStandardError { get; init; }

    /// <summary>For Acd, Alpha + Beta: how much of a change in the expected wait is left one arrival later.</summary>
    public double? Persistence { get; init; }

    public double? PersistenceStandardError { get; init; }

    /// <summary>The time in which an arrival's direct effect halves; for Acd, a change in the expected wait.</summary>
    public double? HalfLifeSeconds { get; init; }

    /// <summary>For Hawkes: the arrivals a second that nothing set off.</summary>
    public double? Mu { get; init; }

    public double? MuStandardError { get; init; }

    /// <summary>For Acd: the constant of the expected wait, in seconds.</summary>
    public double? Omega { get; init; }

    public double? OmegaStandardError { get; init; }

    /// <summary>What an arrival adds to the rate; for Acd, the weight of the last wait.</summary>
    public double? Alpha { get; init; }

    public double? AlphaStandardError { get; init; }

    /// <summary>The rate at which that fades, a second; for Acd, the weight of the last expected wait.</summary>
    public double? Beta { get; init; }

    public double? BetaStandardError { get; init; }

    /// <summary>For Weibull waits. Below 1, very short and very long ones are more common.</summary>
    public double? Shape { get; init; }

    public double? ShapeStandardError { get; init; }

    public double? LogLikelihood { get; init; }

    /// <summary>Ljung and Box's statistic of the residuals.</summary>
    public double? LjungBox { get; init; }

    public double? LjungBoxPValue { get; init; }

    /// <summary>The greatest distance between the residuals' distribution and the exponential.</summary>
    public double? KolmogorovSmirnov { get; init; }

    public double? KolmogorovSmirnovPValue { get; init; }

    /// <summary>OK, or why the estimate is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
