using System.Runtime.Intrinsics;

namespace MarketMicro.Impact;

/// <summary>The way from one trade to a later one: a row of equation 14 of Jondeau, Lahaye and Rockinger.</summary>
/// <param name="Terms">The permanent terms, and the change in the transitory ones.</param>
/// <param name="Change">Of the log price, in basis points.</param>
/// <param name="Length">The variance of the fundamental value's move, relative to an average trade's.</param>
internal readonly record struct Step(Vector512<double> Terms, double Change, double Length)
{
    public Step Then(in Step next) => new(Terms + next.Terms, Change + next.Change, Length + next.Length);

    /// <summary>
    /// Takes out the reversal of the previous trade's noise, which leaves errors that are uncorrelated.
    /// </summary>
    /// <param name="previous">The previous step, itself whitened.</param>
    /// <param name="noiseShare">The share of the previous surprise that was noise.</param>
    public Step Whiten(in Step previous, double noiseShare) =>
        new(Terms + (previous.Terms * noiseShare), Change + (previous.Change * noiseShare), Length);
}
