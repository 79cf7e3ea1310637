namespace MarketMicro;

/// <summary>How alike two segmentations of one member's flow are.</summary>
public sealed record PatchComparison : Result
{
    public string? Symbol { get; init; }

    public string? Trader { get; init; }

    /// <summary>The number of reference patches.</summary>
    public int ReferenceCount { get; init; }

    public int DifferenceCount { get; init; }

    /// <summary>Of the pairs of the member's trades that share a patch in either, the share that do in both.</summary>
    public double? LocalJaccard { get; init; }

    /// <summary>The same for pairs of the market's trades.</summary>
    public double? GlobalJaccard { get; init; }

    /// <summary>The share of the active difference patches whose trades all lie in one reference patch.</summary>
    public double? Nesting { get; init; }

    /// <summary>From a reference cut to the nearest difference cut, on average, in trades of the market.</summary>
    public double? CutDistance { get; init; }

    /// <summary>What <see cref="CutDistance"/> would be if the reference cuts fell at random.</summary>
    public double? ChanceDistance { get; init; }

    /// <summary>The share of the reference cuts that are nearer than <see cref="ChanceDistance"/>.</summary>
    public double? CloserThanChance { get; init; }

    /// <summary>OK, or why a value is null.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
