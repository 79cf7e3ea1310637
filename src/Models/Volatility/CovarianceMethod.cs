namespace MarketMicro;

/// <summary>How the returns of two symbols are matched.</summary>
public enum CovarianceMethod
{
    /// <summary>Every two returns from trade to trade that overlap in time.</summary>
    HayashiYoshida,

    /// <summary>Returns over the same intervals of the clock.</summary>
    Grid,
}
