namespace MarketMicro;

/// <summary>How the waits of an ACD model scatter around their expected value.</summary>
public enum WaitDistribution
{
    Exponential,
    Weibull,
}
