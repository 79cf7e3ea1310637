namespace MarketMicro;

/// <summary>How much a symbol's price varied on one day. Variances are in squared log returns.</summary>
public sealed record DailyVolatility : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    public int Count { get; init; }

    /// <summary>The time from the first trade to the last, which is what the measures cover.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>The square root of <see cref="Kernel"/>: 0.01 is 1% over the day. It is not annualised.</summary>
    public double? Volatility { get; init; }

    public TimeSpan Interval { get; init; }

    /// <summary>The number of returns on the grid.</summary>
    public int Returns { get; init; }

    public double? RealizedVariance { get; init; }

    public double? BipowerVariation { get; init; }

    public double? MedianVariance { get; init; }

    public double? MinimumVariance { get; init; }

    public double? DownsideVariance { get; init; }

    public double? UpsideVariance { get; init; }

    public double? Quarticity { get; init; }

    public double? TripowerQuarticity { get; init; }

    /// <summary>The ratio test of Barndorff-Nielsen and Shephard, standard normal on a day without jumps.</summary>
    public double? JumpStatistic { get; init; }

    public double? LinearJumpStatistic { get; init; }

    /// <summary>The chance of so large a <see cref="JumpStatistic"/> without a jump.</summary>
    public double? JumpPValue { get; init; }

    /// <summary>The sum of squared returns from trade to trade, noise included.</summary>
    public double? TickVariance { get; init; }

    public double? NoiseVariance { get; init; }

    public double? Kernel { get; init; }

    public double? TwoScale { get; init; }

    public double? PreAveraged { get; init; }

    public int? KernelLags { get; init; }

    public int? SlowScale { get; init; }

    /// <summary>The number of trades in a window of <see cref="PreAveraged"/>.</summary>
    public int? Window { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
