using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace MarketMicro.Intensity;

/// <summary>
/// Maximum likelihood for the start of the filter together with omega (Tomasson, section 3). The first duration then
/// counts too, and the constant rate to beat is the plain exponential model.
/// </summary>
/// <remarks>A point is the logarithms of the start's alpha and of its mean wait, then the log odds of omega.</remarks>
internal sealed class PriorSearch(double[] durations, double? omega, CancellationToken cancellation)
{
    // The likelihood often rises for ever towards a start that is certain, by ever less.
    private const double HighestAlpha = 1e6;
    private const double Tolerance = 1e-7;
    private const double Step = 0.01;

    private readonly double _mean = durations.Average();

    private double _bestHeight = double.NegativeInfinity;
    private double[] _best = [];

    /// <param name="diffuse">
    /// The fit from a diffuse start. Its p-value stands, since a free start gains even where the rate is constant.
    /// </param>
    public IntensityFit Fit(IntensityFit diffuse)
    {
        double logOdds = Math.Min(SpecialFunctions.Logit(diffuse.Omega), Math.Log(durations.Length));
        double early = durations.Take((int)Math.Ceiling(diffuse.Last.Alpha)).Average();
        Climb([Math.Log(diffuse.Last.Alpha), Math.Log(early), logOdds]);
        Climb([Math.Log(HighestAlpha) - 2, Math.Log(early), logOdds]);
        Climb(_best);

        double constantRate = -durations.Length * (Math.Log(_mean) + 1);
        IntensityFit fit = At(_best);
        if (omega is null)
        {
            // The best constant rate is the limit of the certain starts with omega = 1.
            fit = fit.LogLikelihood > constantRate
                ? fit with { OmegaError = OmegaSearch.StandardError(fit.Omega, Curvature(_best)) }
                : IntensityFit.At(durations, 1, new RateBelief(HighestAlpha, HighestAlpha * _mean)) with
                {
                    LogLikelihood = constantRate,
                };
        }

        return fit with { Gain = fit.LogLikelihood - constantRate, PValue = diffuse.PValue };
    }

    private void Climb(double[] from)
    {
        // The simplex stops on a relative change, so it is given the loss against its first point, plus 1.
        Vector<double> first = Vector<double>.Build.DenseOfArray(omega is null ? from : from[..2]);
        double level = Height([.. first]) + 1;
        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(point => level - Height([.. point])),
                first,
                Vector<double>.Build.Dense(first.Count, 0.5),
                Tolerance);
        }
        catch (MaximumIterationsException)
        {
            // It was creeping along a flat ridge, and its best point is kept.
        }
    }

    private double Height(double[] point)
    {
        double height = At(point).LogLikelihood;
        if (height > _bestHeight)
        {
            _bestHeight = height;
            _best = point;
        }

        return height;
    }

    /// <summary>In the log odds of omega, with the start held where it is.</summary>
    private double Curvature(double[] top) =>
        (At([top[0], top[1], top[2] - Step]).LogLikelihood + At([top[0], top[1], top[2] + Step]).LogLikelihood
            - (2 * _bestHeight)) / (Step * Step);

    private IntensityFit At(double[] point)
    {
        cancellation.ThrowIfCancellationRequested();
        double alpha = Math.Clamp(Math.Exp(point[0]), 1 / HighestAlpha, HighestAlpha);
        var start = new RateBelief(alpha, alpha * Math.Exp(point[1]));
        return IntensityFit.At(durations, omega ?? SpecialFunctions.Logistic(point[2]), start);
    }
}
