namespace MarketMicro;

/// <summary>A model of how trades bunch in time.</summary>
public enum ClusteringMethod
{
    /// <summary>Each arrival raises the rate of further ones for a while.</summary>
    Hawkes,

    /// <summary>The expected wait follows the recent waits.</summary>
    Acd,
}
