namespace MarketMicro;

/// <summary>One of a symbol's buckets of equal volume, with the VPIN when it was full.</summary>
public sealed record VpinBucket : Result
{
    public string? Symbol { get; init; }

    /// <summary>Counted from 1. Null where the symbol has no buckets.</summary>
    public int? Bucket { get; init; }

    /// <summary>The start of the bar that filled the bucket.</summary>
    public DateTime? LastBar { get; init; }

    /// <summary>The end of that bar, when the bucket is known.</summary>
    public DateTime? End { get; init; }

    public double? Volume { get; init; }

    public double? BuyVolume { get; init; }

    public double? SellVolume { get; init; }

    /// <summary>The mean of |BuyVolume - SellVolume| / Volume over the window that ends with this bucket.</summary>
    public double? Vpin { get; init; }

    /// <summary>OK, or why Vpin is missing or doubtful.</summary>
    public string Status { get; init; } = Statuses.Ok;
}
