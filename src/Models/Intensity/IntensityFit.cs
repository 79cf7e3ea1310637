using MathNet.Numerics;

namespace MarketMicro.Intensity;

/// <summary>The filter's parameters for one series of durations, and how well they fit.</summary>
/// <param name="Omega">The share of the belief that outlasts a trade.</param>
/// <param name="Start">The belief before the first duration.</param>
/// <param name="Last">The belief after the last.</param>
internal sealed record IntensityFit(double Omega, RateBelief Start, RateBelief Last, double LogLikelihood)
{
    /// <summary>NaN where omega was given, or lies on the boundary.</summary>
    public double OmegaError { get; init; } = double.NaN;

    /// <summary>The log-likelihood less that of a constant rate.</summary>
    public double Gain { get; init; }

    public double PValue { get; init; }

    public static IntensityFit At(ReadOnlySpan<double> durations, double omega, RateBelief start = default)
    {
        (double logLikelihood, RateBelief last) = DurationLikelihood.Evaluate(durations, omega, start);
        return new IntensityFit(omega, start, last, logLikelihood);
    }

    /// <summary>
    /// Adds the test against a constant rate. As omega = 1 lies on the boundary, twice the gain is referred to an even
    /// mixture of 0 and a chi-square with one degree of freedom.
    /// </summary>
    public IntensityFit Against(double constantRate)
    {
        double gain = LogLikelihood - constantRate;
        return this with { Gain = gain, PValue = gain > 0 ? SpecialFunctions.Erfc(Math.Sqrt(gain)) / 2 : 1 };
    }
}
