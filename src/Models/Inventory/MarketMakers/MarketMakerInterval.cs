namespace MarketMicro;

/// <summary>How one class of market makers trades in one interval of the day. Shares are means over days.</summary>
public sealed record MarketMakerInterval : Result
{
    public string? Symbol { get; init; }

    public TraderClass Class { get; init; }

    /// <summary>The time of day on the exchange's clock.</summary>
    public TimeSpan Start { get; init; }

    public TimeSpan End { get; init; }

    /// <summary>The number of own-account trades that have a sign.</summary>
    public int Count { get; init; }

    /// <summary>The number of days with such a trade.</summary>
    public int Days { get; init; }

    public double InitiatedShare { get; init; }

    /// <summary>The share that is initiated and increases inventory.</summary>
    public double IncreasingShare { get; init; }

    /// <summary>How many of the days are event days. This and what follows is null without event dates.</summary>
    public int? EventDays { get; init; }

    public double? EventInitiatedShare { get; init; }

    public double? OtherInitiatedShare { get; init; }

    /// <summary>Of Welch's two-sided test between event days and the others.</summary>
    public double? InitiatedPValue { get; init; }

    public double? EventIncreasingShare { get; init; }

    public double? OtherIncreasingShare { get; init; }

    public double? IncreasingPValue { get; init; }

    /// <summary>OK, or why a test is missing.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
