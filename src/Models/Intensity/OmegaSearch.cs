using MarketMicro.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Intensity;

/// <summary>
/// Maximum likelihood for omega from a diffuse start. It works on the log odds of omega, where the likelihood is
/// nearly quadratic: a grid finds the hills, and the roots of the slope their tops.
/// </summary>
internal sealed class OmegaSearch(double[] durations, CancellationToken cancellation)
{
    private const double LowestLogOdds = -4.5;
    private const double GridStep = 1;
    private const double Step = 1e-3;
    private const double Accuracy = 1e-6;

    // Shorter series are done before another core could be asked to help.
    private const int FewestToShare = 50_000;

    /// <param name="omega">The value to hold, or null to estimate it.</param>
    public IntensityFit Fit(double? omega)
    {
        IntensityFit constant = IntensityFit.At(durations, 1);
        IntensityFit fit = omega is null ? Estimate(constant) : IntensityFit.At(durations, omega.Value);
        return fit.Against(constant.LogLikelihood);
    }

    /// <summary>The standard error of omega from the curvature of the likelihood in its log odds.</summary>
    public static double StandardError(double omega, double curvature) => omega * (1 - omega) / Math.Sqrt(-curvature);

    private IntensityFit Estimate(IntensityFit constant)
    {
        // A memory much longer than the series cannot be told from a constant rate.
        double[] grid = Generate.LinearRange(LowestLogOdds, GridStep, Math.Log(durations.Length) + (3 * GridStep));
        double[] heights = [double.NegativeInfinity, .. Heights(grid), constant.LogLikelihood];
        IntensityFit best = grid.Where((_, i) => heights[i + 1] > heights[i] && heights[i + 1] >= heights[i + 2])
            .Select(Climb).Prepend(constant).MaxBy(fit => fit.LogLikelihood)!;
        if (best.Omega == 1)
        {
            return constant;
        }

        const double Wide = 10 * Step;
        double top = SpecialFunctions.Logit(best.Omega);
        double curvature = (Heights(top - Wide, top + Wide).Sum() - (2 * best.LogLikelihood)) / (Wide * Wide);
        return best with { OmegaError = StandardError(best.Omega, curvature) };
    }

    private IntensityFit Climb(double from) => IntensityFit.At(durations, SpecialFunctions.Logistic(
        Brent.TryFindRoot(Slope, from - GridStep, from + GridStep, Accuracy, 50, out double top) ? top : from));

    /// <summary>The slope for each duration, so that one accuracy suits series of all lengths.</summary>
    private double Slope(double logOdds)
    {
        double[] heights = Heights(logOdds - Step, logOdds + Step);
        return (heights[1] - heights[0]) / (2 * Step * durations.Length);
    }

    private double[] Heights(params double[] logOdds)
    {
        cancellation.ThrowIfCancellationRequested();
        return durations.Length < FewestToShare
            ? Array.ConvertAll(logOdds, Height)
            : Work.Map(logOdds, Height, cancellation);
    }

    private double Height(double logOdds) =>
        DurationLikelihood.Evaluate(durations, SpecialFunctions.Logistic(logOdds)).LogLikelihood;
}
