namespace MarketMicro;

/// <summary>How far a buy that nobody expected moves one symbol's midpoint, in basis points.</summary>
public sealed record HasbrouckImpact : FlowImpact
{
    /// <summary>The move once it has settled, with that of the orders which the buy sets off.</summary>
    public double? PermanentBps { get; init; }

    public double? PermanentStandardError { get; init; }

    /// <summary>The move up to the next order.</summary>
    public double? ImmediateBps { get; init; }

    /// <summary>The move when one more order has had its effect.</summary>
    public double? Response1Bps { get; init; }

    public double? Response5Bps { get; init; }

    public double? Response20Bps { get; init; }

    /// <summary>The share of the efficient price's variance that unexpected orders explain.</summary>
    public double? InformationShare { get; init; }

    public int Lags { get; init; }

    /// <summary>Whether the midpoints are quoted, or else worked out from prices and signs.</summary>
    public bool UsesQuotes { get; init; }
}
