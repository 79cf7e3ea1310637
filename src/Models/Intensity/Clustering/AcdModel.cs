using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Intensity;

/// <summary>
/// Engle and Russell's (1998) autoregressive conditional duration: the expected wait is omega + alpha × the last wait
/// + beta × the last expected wait. It starts at the mean wait, and carries over nights.
/// </summary>
/// <remarks>A point is the logarithms of omega, alpha and beta, and for Weibull waits that of the shape.</remarks>
internal sealed class AcdModel(Waits waits, WaitDistribution distribution) : IClusteringModel
{
    private static readonly (double Alpha, double Beta)[] Weights = [(0.05, 0.9), (0.2, 0.5), (0.02, 0.975)];

    private readonly double[] _logs =
        distribution == WaitDistribution.Weibull ? Array.ConvertAll(waits.Seconds, Math.Log) : [];

    public int Count => waits.Seconds.Length;

    public IEnumerable<double[]> Starts => Weights.Select(weight => Point(
        waits.Mean * (1 - weight.Alpha - weight.Beta), weight.Alpha, weight.Beta));

    private bool IsWeibull => distribution == WaitDistribution.Weibull;

    /// <remarks>
    /// Weights that start at next to nothing have no slope in their logarithms, and so stay there. The exponential
    /// model's gain by chance grows with the variance of the residuals, which it takes to be 1.
    /// </remarks>
    public double Gain(LikelihoodFit fit, CancellationToken cancellation) => IsWeibull
        ? fit.LogLikelihood
            - new MaximumLikelihood(this, cancellation).Fit([Point(waits.Mean, 1e-20, 1e-20)]).LogLikelihood
        : (fit.LogLikelihood - waits.AtConstantRate) / Math.Max(Residuals(fit.Point).Variance(), 1);

    public double Feedback(double[] point) => Math.Exp(point[1]) + Math.Exp(point[2]);

    public void Sum(double[] point, int count, LikelihoodSum sum) => Filter(point, count, sum, residuals: null);

    public double[] Residuals(double[] point)
    {
        double[] residuals = new double[Count];
        Filter(point, Count, new LikelihoodSum(point.Length), residuals);
        return residuals;
    }

    public TradeClustering Describe(LikelihoodFit fit, TradeClustering result)
    {
        Estimate[] parameters = [.. fit.Point.Select((_, i) => fit.Of(point => Math.Exp(point[i])))];
        Estimate persistence = fit.Of(Feedback);
        return result with
        {
            Persistence = persistence.Value,
            PersistenceStandardError = persistence.Error,
            HalfLifeSeconds = waits.Mean * Math.Log(0.5) / Math.Log(persistence.Value),
            Omega = parameters[0].Value,
            OmegaStandardError = parameters[0].Error,
            Alpha = parameters[1].Value,
            AlphaStandardError = parameters[1].Error,
            Beta = parameters[2].Value,
            BetaStandardError = parameters[2].Error,
            Shape = IsWeibull ? parameters[3].Value : null,
            ShapeStandardError = IsWeibull ? parameters[3].Error : null,
        };
    }

    private double[] Point(double omega, double alpha, double beta) => IsWeibull
        ? [Math.Log(omega), Math.Log(alpha), Math.Log(beta), 0]
        : [Math.Log(omega), Math.Log(alpha), Math.Log(beta)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Filter(double[] point, int count, LikelihoodSum sum, double[]? residuals)
    {
        double omega = Math.Exp(point[0]);
        double alpha = Math.Exp(point[1]);
        double beta = Math.Exp(point[2]);
        double shape = IsWeibull ? Math.Exp(point[3]) : 1;
        double logGamma = SpecialFunctions.GammaLn(1 + (1 / shape));
        double digamma = SpecialFunctions.DiGamma(1 + (1 / shape));
        double[] seconds = waits.Seconds;

        // The expected wait, and its slopes in the coordinates.
        double expected = waits.Mean;
        double byOmega = 0;
        double byAlpha = 0;
        double byBeta = 0;
        for (int i = 0; i < count; i++)
        {
            double logResidual = IsWeibull ? shape * (logGamma + _logs[i] - Math.Log(expected)) : 0;
            double residual = IsWeibull ? Math.Exp(logResidual) : seconds[i] / expected;
            double pull = shape * (residual - 1) / expected;
            if (IsWeibull)
            {
                sum.Add(
                    point[3] - _logs[i] + logResidual - residual,
                    [pull * byOmega, pull * byAlpha, pull * byBeta, 1 + ((1 - residual) * (logResidual - digamma))]);
            }
            else
            {
                sum.Add(-Math.Log(expected) - residual, [pull * byOmega, pull * byAlpha, pull * byBeta]);
            }

            residuals?[i] = residual;
            byOmega = omega + (beta * byOmega);
            byAlpha = (alpha * seconds[i]) + (beta * byAlpha);
            byBeta = beta * (expected + byBeta);
            expected = omega + (alpha * seconds[i]) + (beta * expected);
        }
    }
}
