using System.Runtime.CompilerServices;
using MarketMicro.Numerics;

namespace MarketMicro.Intensity;

/// <summary>
/// Hawkes's (1971) process: the rate is mu + alpha times the sum of exp(-beta × age) over the earlier arrivals of the
/// run. That sum is carried from one arrival to the next (Ozaki, 1979), so the cost is linear.
/// </summary>
/// <remarks>A point is the logarithms of mu, of the branching ratio alpha / beta, and of beta.</remarks>
internal sealed class HawkesModel(Waits waits) : IClusteringModel
{
    // Real tapes bunch on several scales, each with a top of its own. These are decays within one mean wait.
    private static readonly double[] Decays = [0.03, 0.5, 10, 300, 10_000];

    public int Count => waits.Seconds.Length;

    public IEnumerable<double[]> Starts =>
        Decays.Select(decay => new[] { Math.Log(0.6 / waits.Mean), Math.Log(0.4), Math.Log(decay / waits.Mean) });

    public double Gain(LikelihoodFit fit, CancellationToken cancellation) => fit.LogLikelihood - waits.AtConstantRate;

    public double Feedback(double[] point) => Math.Exp(point[1]);

    public void Sum(double[] point, int count, LikelihoodSum sum) => Filter(point, count, sum, residuals: null);

    public double[] Residuals(double[] point)
    {
        double[] residuals = new double[Count];
        Filter(point, Count, new LikelihoodSum(point.Length), residuals);
        return residuals;
    }

    public TradeClustering Describe(LikelihoodFit fit, TradeClustering result)
    {
        Estimate mu = fit.Of(point => Math.Exp(point[0]));
        Estimate alpha = fit.Of(point => Math.Exp(point[1] + point[2]));
        Estimate beta = fit.Of(point => Math.Exp(point[2]));
        Estimate branching = fit.Of(Feedback);
        return result with
        {
            BranchingRatio = branching.Value,
            BranchingRatioStandardError = branching.Error,
            HalfLifeSeconds = Math.Log(2) / beta.Value,
            Mu = mu.Value,
            MuStandardError = mu.Error,
            Alpha = alpha.Value,
            AlphaStandardError = alpha.Error,
            Beta = beta.Value,
            BetaStandardError = beta.Error,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Filter(double[] point, int count, LikelihoodSum sum, double[]? residuals)
    {
        double mu = Math.Exp(point[0]);
        double branching = Math.Exp(point[1]);
        double beta = Math.Exp(point[2]);
        double[] seconds = waits.Seconds;
        foreach (Waits.Run run in waits.Runs)
        {
            // The sum of exp(-beta × age) just after an arrival, and its slope in the logarithm of beta.
            double echo = run.FromOpen ? 0 : 1;
            double echoSlope = 0;
            for (int i = run.First; i < Math.Min(run.Next, count); i++)
            {
                double age = beta * seconds[i];
                double decay = Math.Exp(-age);

                // Were this rounded to zero, a very slow decay would raise the rate at no cost.
                double faded = age < 1e-5 ? age * (1 - (age / 2)) : 1 - decay;
                double left = echo * decay;
                double leftSlope = (echoSlope - (age * echo)) * decay;
                double rate = mu + (branching * beta * left);
                double setOff = branching * echo * faded;
                double expected = (mu * seconds[i]) + setOff;
                double weight = branching * beta / rate;
                sum.Add(
                    Math.Log(rate) - expected,
                    [
                        (mu / rate) - (mu * seconds[i]),
                        (weight * left) - setOff,
                        (weight * (left + leftSlope)) - (branching * ((echoSlope * faded) + (age * left))),
                    ]);
                residuals?[i] = expected;
                echo = left + 1;
                echoSlope = leftSlope;
            }
        }
    }
}
