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
}
