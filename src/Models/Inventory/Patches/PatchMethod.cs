namespace MarketMicro;

/// <summary>The ways to cut a member's flow into patches.</summary>
public enum PatchMethod
{
    /// <summary>Penalised likelihood of buying, selling and staying out, then the rate test.</summary>
    Likelihood,

    /// <summary>The t-test on the member's own trades.</summary>
    Local,

    /// <summary>The t-test in market time.</summary>
    Global,

    /// <summary>The t-test in market time, then the rate test.</summary>
    Composite,

    /// <summary>Likelihood on orders in place of their fills, which also sees a change of size.</summary>
    Order,
}
