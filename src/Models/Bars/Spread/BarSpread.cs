namespace MarketMicro;

/// <summary>The full effective spread of one symbol, as a fraction of the price, estimated from its bars.</summary>
public sealed record BarSpread : Result
{
    public string? Symbol { get; init; }

    public BarSpreadMethod Method { get; init; }

    /// <summary>The time of the first bar, where bars have times.</summary>
    public DateTime? Start { get; init; }

    /// <summary>The time of the last bar.</summary>
    public DateTime? End { get; init; }

    /// <summary>The number of the last bar among the symbol's, from 1.</summary>
    public int LastBar { get; init; }

    /// <summary>The number of bars.</summary>
    public int Count { get; init; }

    /// <summary>Null where the estimate is negative.</summary>
    public double? Spread { get; init; }

    public double? SpreadBps { get; init; }

    /// <summary>That of <see cref="Spread"/>, as if pairs of bars were independent.</summary>
    public double? StandardError { get; init; }

    /// <summary>The estimate, negative or not. Average this one: leaving out the negative ones biases a mean.</summary>
    public double? SignedSpread { get; init; }

    /// <summary>For CorwinSchultz and AbdiRanaldo, the mean over pairs of bars with negative ones set to 0.</summary>
    public double? FlooredSpread { get; init; }

    public string Status { get; init; } = Statuses.Ok;
}
