namespace MarketMicro;

/// <summary>A test of the Markov property for one symbol and lag.</summary>
public sealed record MarkovTest : Result
{
    public string? Symbol { get; init; }

    public MarkovMethod Method { get; init; }

    /// <summary>The number of pairs of durations.</summary>
    public int Count { get; init; }

    /// <summary>How many durations apart the two of a pair are.</summary>
    public int Lag { get; init; }

    /// <summary>Whether the durations were adjusted for the time of day.</summary>
    public bool Adjusted { get; init; }

    /// <summary>Large values speak against the Markov property.</summary>
    public double? Statistic { get; init; }

    /// <summary>The statistic above which the test rejects.</summary>
    public double? CriticalValue { get; init; }

    public double? PValue { get; init; }

    public bool? Rejected { get; init; }

    /// <summary>OK, or why the result is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;

    /// <summary>The statistics of the replicates in ascending order. Empty where nothing was resampled.</summary>
    internal double[] Resampled { get; init; } = [];
}
