using System.Runtime.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Intensity;

/// <summary>
/// Omega for orders that cluster. The paper's likelihood takes a cluster for a fickle rate, and drives omega down until
/// two quick orders make the rate soar. This asks only that the filter's mean wait be right.
/// </summary>
/// <remarks>
/// It maximises the sum of −ln m − x / m over the durations x, where m becomes ω m + (1 − ω) x at each and starts at
/// the mean of all. That is the exponential quasi-likelihood of Engle and Russell (1998), with its sandwich error.
/// </remarks>
internal sealed class QuasiLikelihood(double[] durations, CancellationToken cancellation)
{
    /// <summary>A memory of five orders, with which the wait has a mean, a variance and a skew.</summary>
    public const double LowestOmega = 0.8;

    private const double Accuracy = 1e-6;

    private readonly double _mean = durations.Average();

    /// <returns>The first top above <see cref="LowestOmega"/>, or an end of the range with an error of NaN.</returns>
    public (double Omega, double Error) Estimate()
    {
        double from = SpecialFunctions.Logit(LowestOmega);
        if (Slope(from) <= 0)
        {
            return (LowestOmega, double.NaN);
        }

        // The memory is no longer than the series.
        while (from < Math.Log(durations.Length))
        {
            double to = from + 1;
            if (Slope(to) <= 0 && Brent.TryFindRoot(Slope, from, to, Accuracy, 50, out double top))
            {
                double omega = SpecialFunctions.Logistic(top);
                return (omega, Evaluate(omega).Error);
            }

            from = to;
        }

        return (SpecialFunctions.Logistic(from), double.NaN);
    }

    private double Slope(double logOdds) => Evaluate(SpecialFunctions.Logistic(logOdds)).Slope;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Slope, double Error) Evaluate(double omega)
    {
        cancellation.ThrowIfCancellationRequested();
        double mean = _mean;
        double derivative = 0;
        double scores = 0;
        double squaredScores = 0;
        double information = 0;
        foreach (double duration in durations)
        {
            double rate = 1 / mean;
            double sensitivity = derivative * rate;
            double score = sensitivity * ((duration * rate) - 1);
            scores += score;
            squaredScores += score * score;
            information += sensitivity * sensitivity;
            derivative = (omega * derivative) + mean - duration;
            mean = (omega * mean) + ((1 - omega) * duration);
        }

        return (scores / durations.Length, Math.Sqrt(squaredScores) / information);
    }
}
