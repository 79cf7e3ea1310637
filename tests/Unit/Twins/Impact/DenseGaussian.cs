using MarketMicro.Impact;
using MathNet.Numerics.LinearAlgebra;

namespace MarketMicro.Tests.Impact;

/// <summary>The likelihood of all intraday price changes as one multivariate normal, with no recursion.</summary>
internal static class DenseGaussian
{
    public static double LogLikelihood(
        Observation[] trades, double[] coefficients, double valueVolatility, double noiseVolatility)
    {
        int[] steps = [.. Enumerable.Range(0, trades.Length).Where(i => !trades[i].OpensDay)];
        Vector<double> errors = Vector<double>.Build.Dense(steps.Length, i => Error(trades[steps[i]].Step));
        Matrix<double> covariance = Matrix<double>.Build.Dense(steps.Length, steps.Length, (i, j) =>
            Math.Abs(steps[i] - steps[j]) switch
            {
                0 => (valueVolatility * valueVolatility * trades[steps[i]].Step.Length)
                    + (2 * noiseVolatility * noiseVolatility),
                1 => -noiseVolatility * noiseVolatility,
                _ => 0,
            });
        var cholesky = covariance.Cholesky();
        double distance = errors * cholesky.Solve(errors);
        return -((steps.Length * Math.Log(2 * Math.PI)) + cholesky.DeterminantLn + distance) / 2;

        double Error(Step step) =>
            step.Change - coefficients.Select((coefficient, term) => coefficient * step.Terms[term]).Sum();
    }
}
