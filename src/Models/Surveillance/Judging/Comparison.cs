namespace MarketMicro.Surveillance;

/// <summary>One test: a value of a symbol's day beside the same value of other days.</summary>
/// <param name="Others">The days that gave <paramref name="History"/>.</param>
internal sealed record Comparison(
    AnomalyKind Kind, DayProfile Day, Period When, double Observed, DayProfile[] Others, double[] History)
{
    /// <summary>From the usual, in the baseline's deviations.</summary>
    public double Deviation { get; init; }

    /// <summary>Of a day as unusual in this kind, allowing for the hours that were searched.</summary>
    public double Probability { get; init; } = 1;

    public string? Trader { get; init; }

    /// <summary>The direction of a jump, a move or a patch.</summary>
    public int Direction { get; init; }

    /// <summary>For volume, the typical size of a trade over the usual one, where that is what stood out.</summary>
    public double? SizeRatio { get; init; }

    /// <summary>The symbols for which a finding about the market stands.</summary>
    public string[]? Symbols { get; init; }

    public double Usual => Baseline.Median(History);

    public bool IsAmongPeers => Others is [var other, ..] && other.Date == Day.Date;

    /// <summary>This comparison, with the chance of a value so high or, with both tails, so far off.</summary>
    public Comparison Judged(Baseline baseline, double value, bool bothTails = false)
    {
        double deviation = baseline.Deviation(value);
        return this with
        {
            Deviation = deviation,
            Probability = bothTails ? 2 * baseline.Chance(Math.Abs(deviation)) : baseline.Chance(deviation),
        };
    }
}
