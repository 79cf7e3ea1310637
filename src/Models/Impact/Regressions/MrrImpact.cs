namespace MarketMicro;

/// <summary>Madhavan, Richardson and Roomans's split of one symbol's half-spread, in units of price.</summary>
public sealed record MrrImpact : FlowImpact
{
    /// <summary>The lasting move for each unit of surprise in the sign.</summary>
    public double? Theta { get; init; }

    public double? ThetaStandardError { get; init; }

    /// <summary>The part that passes.</summary>
    public double? Phi { get; init; }

    public double? PhiStandardError { get; init; }

    /// <summary>The mean product of a sign and the one before.</summary>
    public double? Rho { get; init; }

    /// <summary>Theta in basis points of the mean price.</summary>
    public double? PermanentBps { get; init; }

    /// <summary>Phi in basis points of the mean price.</summary>
    public double? TransitoryBps { get; init; }

    /// <summary>Theta / (Theta + Phi), where neither is negative.</summary>
    public double? AdverseSelectionShare { get; init; }
}
