namespace MarketMicro;

/// <summary>A measure of how far order flow moves the price.</summary>
public enum FlowImpactMethod
{
    /// <summary>The lasting response to an unexpected order, from a vector autoregression.</summary>
    Hasbrouck,

    /// <summary>Madhavan, Richardson and Roomans's split of the spread.</summary>
    Mrr,

    /// <summary>A split of the spread that grows with size.</summary>
    GlostenHarris,

    /// <summary>The slope of returns on the net value bought.</summary>
    Kyle,

    /// <summary>The daily return for each unit of value traded.</summary>
    Amihud,
}
