namespace MarketMicro;

/// <summary>One trader's day in one symbol. The figures are for its own account unless they say otherwise.</summary>
public sealed record MarketMakerDay : Result
{
    public string? Symbol { get; init; }

    public DateTime? Date { get; init; }

    public required string Trader { get; init; }

    public TraderClass Class { get; init; }

    /// <summary>Null where no event dates were given.</summary>
    public bool? IsEventDay { get; init; }

    /// <summary>The number of trades, without those in which the trader is on both sides.</summary>
    public int Count { get; init; }

    public double Volume { get; init; }

    /// <summary>What the trader bought and sold for others.</summary>
    public double AgencyVolume { get; init; }

    /// <summary>Of the trades that have a sign, the share that the trader initiated.</summary>
    public double? InitiatedShare { get; init; }

    /// <summary>Of the same trades, the share that it initiated and that increased its inventory.</summary>
    public double? IncreasingShare { get; init; }

    public double ClosingInventory { get; init; }

    /// <summary>The price at which <see cref="ClosingInventory"/> is valued.</summary>
    public double SettlementPrice { get; init; }

    public double Profit { get; init; }

    /// <summary>For each contract traded round trip.</summary>
    public double? ProfitPerContract { get; init; }

    /// <summary>What those for whom the trader acted gained. With all the profits it adds up to 0.</summary>
    public double AgencyProfit { get; init; }

    /// <summary>OK, or why a value is null or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
