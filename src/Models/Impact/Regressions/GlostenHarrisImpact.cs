namespace MarketMicro;

/// <summary>Glosten and Harris's split of one symbol's half-spread, in units of price.</summary>
public sealed record GlostenHarrisImpact : FlowImpact
{
    /// <summary>The lasting move of an order is Z0 + Z1 × its size.</summary>
    public double? Z0 { get; init; }

    public double? Z0StandardError { get; init; }

    public double? Z1 { get; init; }

    public double? Z1StandardError { get; init; }

    /// <summary>The part that passes is C0 + C1 × its size.</summary>
    public double? C0 { get; init; }

    public double? C0StandardError { get; init; }

    public double? C1 { get; init; }

    public double? C1StandardError { get; init; }

    /// <summary>The drift from order to order.</summary>
    public double? Constant { get; init; }

    /// <summary>The lasting move at the mean size, in basis points of the mean price.</summary>
    public double? PermanentBps { get; init; }

    /// <summary>The part that passes, likewise.</summary>
    public double? TransitoryBps { get; init; }

    /// <summary>The lasting part's share of both, where neither is negative.</summary>
    public double? AdverseSelectionShare { get; init; }
}
