namespace MarketMicro;

/// <summary>A trade whose price lay outside the band that earlier trades predicted.</summary>
public sealed record PriceJump : Result
{
    public string? Symbol { get; init; }

    public DateTime? Time { get; init; }

    /// <summary>The position among the symbol's trades in time order, from 0.</summary>
    public int Index { get; init; }

    public JumpKind Kind { get; init; }

    /// <summary>1 above the expected price, -1 below.</summary>
    public int Direction { get; init; }

    public double Price { get; init; }

    public double ExpectedPrice { get; init; }

    /// <summary>The log of the price over the expected price, in basis points. Negative for a fall.</summary>
    public double SizeBps { get; init; }

    /// <summary>The chance of a surprise this large, up or down, without a jump.</summary>
    public double TailProbability { get; init; }

    /// <summary>The share of false alarms to expect among the symbol's jumps that are at least this clear.</summary>
    public double? QValue { get; init; }

    /// <summary>As <see cref="SizeBps"/>, at the order's furthest fill: the size of the whole sweep.</summary>
    public double? PeakBps { get; init; }

    /// <summary>For a transitory jump, the number of trades from this one on that were out of line.</summary>
    public int? Trades { get; init; }
}
