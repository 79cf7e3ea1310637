namespace MarketMicro;

/// <summary>A spread and how long it lasted.</summary>
public sealed record SpreadDuration : Result
{
    /// <summary>When the spread began.</summary>
    public DateTime Time { get; init; }

    public string? Symbol { get; init; }

    /// <summary>In units of price.</summary>
    public double Spread { get; init; }

    /// <summary>The seconds until the spread had moved by the threshold.</summary>
    public double Duration { get; init; }

    /// <summary>The duration as a multiple of the mean duration at that time of day.</summary>
    public double AdjustedDuration { get; init; }
}
