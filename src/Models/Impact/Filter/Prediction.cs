namespace MarketMicro.Impact;

/// <summary>A price set against what a <see cref="ValueTracker"/> expected of it.</summary>
/// <param name="Step">From the last price that was not skipped.</param>
/// <param name="Surprise">The log price less its expectation, in basis points.</param>
/// <param name="Variance">Of the surprise, if the coefficients were known.</param>
/// <param name="Doubt">The factor on that variance for coefficients that are still uncertain.</param>
internal readonly record struct Prediction(Step Step, Step Whitened, double Surprise, double Variance, double Doubt)
{
    public double ExpectedChange => Step.Change - Surprise;

    public double TotalVariance => Variance * Doubt;

    /// <summary>The surprise in standard deviations.</summary>
    public double Score => Surprise / Math.Sqrt(TotalVariance);
}
