namespace MarketMicro;

/// <summary>How the half-spread and the efficient price's variance are estimated.</summary>
public enum SpreadMethod
{
    /// <summary>Maximum likelihood.</summary>
    RegimeSwitching,

    /// <summary>Maximum likelihood in a Gaussian stand-in that stacks trades, for noisy time stamps.</summary>
    Approximation,

    /// <summary>Posterior means from Hasbrouck's sampler.</summary>
    Gibbs,

    /// <summary>Roll's estimator, from the variance and the first autocovariance of returns.</summary>
    Moments,

    /// <summary>The mean effective half-spread, swept depth included, from inferred signs.</summary>
    Auto,
}
