namespace MarketMicro.Numerics;

/// <summary>
/// A log-likelihood with one term for each observation. Its coordinates are logarithms or log odds, so that every point
/// is allowed and a parameter's boundary lies at infinity.
/// </summary>
internal interface ILikelihood
{
    int Count { get; }

    /// <summary>Adds the terms of the first <paramref name="count"/> observations.</summary>
    void Sum(double[] point, int count, LikelihoodSum sum);
}
