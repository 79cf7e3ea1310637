namespace MarketMicro;

/// <summary>How fast one symbol trades, and how long its next trade will take. Times are seconds of trading.</summary>
public sealed record TradeIntensity : Result
{
    public string? Symbol { get; init; }

    /// <summary>The last trade, at which the intensity and the forecast stand.</summary>
    public DateTime? Time { get; init; }

    /// <summary>The number of positive durations.</summary>
    public int Count { get; init; }

    /// <summary>The number of trades that those durations were taken from.</summary>
    public int TradeCount { get; init; }

    /// <summary>The longest gap between two fills of one order. Null where a resolution was given instead.</summary>
    public double? OrderGap { get; init; }

    public double? MeanDuration { get; init; }

    public double? DurationStandardDeviation { get; init; }

    /// <summary>The share of the filter's memory that outlasts a trade. 1 is a constant rate.</summary>
    public double? Omega { get; init; }

    /// <summary>What chose omega: Likelihood, or QuasiLikelihood for clustered orders. Null if given.</summary>
    public string? Estimator { get; init; }

    /// <summary>Null also where omega was given.</summary>
    public double? OmegaStandardError { get; init; }

    /// <summary>The shape of the rate's gamma distribution after the last trade.</summary>
    public double? Alpha { get; init; }

    /// <summary>The other parameter of that distribution, in seconds.</summary>
    public double? Beta { get; init; }

    /// <summary>The rate a second. It is alpha over beta, unless it counts trades.</summary>
    public double? Intensity { get; init; }

    /// <summary>What <see cref="Intensity"/> counts: Orders, Trades or Stamps.</summary>
    public string? Unit { get; init; }

    /// <summary>Whether the quantiles of the wait were corrected by the symbol's own record.</summary>
    public bool Calibrated { get; init; }

    /// <summary>Alpha before the first duration. 0 is the diffuse start.</summary>
    public double? PriorAlpha { get; init; }

    public double? PriorBeta { get; init; }

    public double? LogLikelihood { get; init; }

    /// <summary>The log-likelihood less that of a constant rate.</summary>
    public double? LogLikelihoodGain { get; init; }

    /// <summary>Of the hypothesis that the rate is constant.</summary>
    public double? PValue { get; init; }

    /// <summary>How many moments the next wait has.</summary>
    public int? Moments { get; init; }

    /// <summary>The wait that has already passed. The hazard and the figures of the wait are for its rest.</summary>
    public double Elapsed { get; init; }

    /// <summary>Trades a second, once <see cref="Elapsed"/> has passed without one.</summary>
    public double? Hazard { get; init; }

    public double? ExpectedWait { get; init; }

    public double? WaitStandardDeviation { get; init; }

    public double? MedianWait { get; init; }

    /// <summary>The lower end of the prediction interval.</summary>
    public double? LowerWait { get; init; }

    public double? UpperWait { get; init; }

    /// <summary>The median of the longest of 100 whole waits like the next.</summary>
    public double? MedianMaximumWait { get; init; }

    /// <summary>OK, or why some figures are undefined or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
