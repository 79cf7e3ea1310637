using MarketMicro.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Intensity;

/// <summary>
/// Maximum likelihood for omega from a diffuse start. It works on the log odds of omega, where the likelihood is
/// nearly quadratic: a grid finds the highest hill, and the root of the slope its top.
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
        double[] grid = Generate.LinearRange(LowestLogOdds, GridStep, Math.Log(durations.Length) + GridStep);
        double[] heights = Heights(grid);
        int best = Array.IndexOf(heights, heights.Max());
        if (heights[best] <= constant.LogLikelihood && best == grid.Length - 1)
        {
            return constant;
        }

        double top = Brent.TryFindRoot(Slope, grid[best] - GridStep, grid[best] + GridStep, Accuracy, 50, out double root)
            ? root
            : grid[best];
        IntensityFit fit = IntensityFit.At(durations, SpecialFunctions.Logistic(top));
        if (fit.LogLikelihood <= constant.LogLikelihood)
        {
            return constant;
        }

        const double Wide = 10 * Step;
        double curvature = (Heights(top - Wide, top + Wide).Sum() - (2 * fit.LogLikelihood)) / (Wide * Wide);
        return fit with { OmegaError = StandardError(fit.Omega, curvature) };
    }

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
