namespace MarketMicro;

/// <summary>How <c>Test-MarkovProperty</c> tests that durations are independent given the spread.</summary>
public enum MarkovMethod
{
    /// <summary>Ranks of durations, against shuffles among durations with the same spread.</summary>
    Permutation,

    /// <summary>The kernel statistic, against the standard normal distribution.</summary>
    Asymptotic,

    /// <summary>The kernel statistic, against Markov samples drawn from the data.</summary>
    Bootstrap,
}
