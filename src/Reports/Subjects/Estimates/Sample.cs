namespace MarketMicro.Reports;

/// <summary>What an estimate was made from.</summary>
/// <param name="Size">The trades, or whatever else ranks symbols.</param>
internal sealed record Sample(string? Symbol, double Size, string Status)
{
    /// <summary>What tells it from the others: its symbol, unless it is a pair or a group.</summary>
    public string? Name { get; init; } = Symbol;

    /// <summary>The name as it stands on an axis.</summary>
    public string Label { get => field ?? Name ?? "(no name)"; init; }

    /// <summary>Estimates by different methods are never summed up together.</summary>
    public string? Method { get; init; }

    public DateTime? Time { get; init; }

    public bool IsDoubtful => Status != Statuses.Ok;
}
