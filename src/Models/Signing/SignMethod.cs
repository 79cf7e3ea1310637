namespace MarketMicro;

/// <summary>How trades are signed when there are no quotes.</summary>
public enum SignMethod
{
    /// <summary>The most accurate signer there is in this release. It has learnt from real markets.</summary>
    Auto,

    /// <summary>The Roll model by maximum likelihood, smoothed exactly.</summary>
    RegimeSwitching,

    /// <summary>A Gaussian stand-in for the Roll model that stacks trades, for noisy time stamps.</summary>
    Approximation,

    /// <summary>Hasbrouck's sampler of the Roll model.</summary>
    Gibbs,

    /// <summary>The direction of the last price change.</summary>
    Tick,

    /// <summary>A hidden chain of persistent order flow that learns from the day in hand, and from no labels.</summary>
    Flow,
}
