namespace MarketMicro;

/// <summary>What a command found in trades or quotes, as opposed to the trades and quotes themselves.</summary>
public abstract record Result
{
    private protected Result()
    {
    }

    /// <summary>
    /// The file that it rests on, or the first and last of several. Null where the rows did not come from a file.
    /// </summary>
    public string? Source { get; init; }

    internal Provenance? Provenance { get; set; }

    /// <summary>Results with the same values are equal, whichever run made them.</summary>
    public virtual bool Equals(Result? other) =>
        other is not null && EqualityContract == other.EqualityContract && Source == other.Source;

    public override int GetHashCode() => HashCode.Combine(EqualityContract, Source);
}
