namespace MarketMicro;

/// <summary>The profit per round-trip contract of one group of market makers.</summary>
public sealed record MarketMakerProfit : Result
{
    public string? Symbol { get; init; }

    public TraderClass Class { get; init; }

    /// <summary>Null where no event dates were given.</summary>
    public bool? IsEventDay { get; init; }

    /// <summary>From 1 to 4: the trader's place, in its class and day, by its inventory-increasing share.</summary>
    public int Quartile { get; init; }

    /// <summary>The number of trader-days.</summary>
    public int Count { get; init; }

    public double? Mean { get; init; }

    public double? StandardDeviation { get; init; }

    public double? LowerQuartile { get; init; }

    public double? Median { get; init; }

    public double? UpperQuartile { get; init; }

    /// <summary>Of Welch's two-sided test between the group's daily medians on event days and on the others.</summary>
    public double? PValue { get; init; }

    /// <summary>OK, or why a value is null or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
