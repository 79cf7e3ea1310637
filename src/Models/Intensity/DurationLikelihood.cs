using System.Runtime.CompilerServices;

namespace MarketMicro.Intensity;

/// <summary>The log-likelihood of durations under the filter (Tomasson, equations 22 and 25).</summary>
/// <remarks>
/// With a and b the filtered parameters, a duration's log density is ln(ω a) + ω a ln(ω b) − a' ln b'. The sum
/// telescopes, and leaves each ln b with the weight (1 − ω) a. Once a has settled at 1 / (1 − ω) that weight is
/// constant, and one logarithm of a product serves many durations.
/// </remarks>
internal static class DurationLikelihood
{
    // So many factors between 1e-19 and 1e19 neither overflow nor underflow.
    private const int Factors = 16;

    /// <param name="start">The belief before the first duration. If diffuse, that duration only starts it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double LogLikelihood, RateBelief Last) Evaluate(
        ReadOnlySpan<double> durations, double omega, RateBelief start = default)
    {
        if (start.IsDiffuse)
        {
            return Evaluate(durations[1..], omega, start.Update(durations[0]));
        }

        (double alpha, double beta) = start;
        double logOmega = Math.Log(omega);
        double total = 0;
        for (int first = 0; first < durations.Length; first += Factors)
        {
            ReadOnlySpan<double> block = durations[first..Math.Min(durations.Length, first + Factors)];
            double shapes = 0;
            double shapeProduct = 1;
            double weightedLogs = 0;
            if ((omega * alpha) + 1 == alpha)
            {
                double product = 1;
                foreach (double duration in block)
                {
                    product *= beta;
                    shapeProduct *= omega * alpha;
                    beta = (omega * beta) + duration;
                }

                shapes = block.Length * omega * alpha;
                weightedLogs = alpha * Math.Log(product);
            }
            else
            {
                foreach (double duration in block)
                {
                    weightedLogs += alpha * Math.Log(beta);
                    shapes += omega * alpha;
                    shapeProduct *= omega * alpha;
                    alpha = (omega * alpha) + 1;
                    beta = (omega * beta) + duration;
                }
            }

            total += Math.Log(shapeProduct) + (shapes * logOmega) - ((1 - omega) * weightedLogs);
        }

        return (total + (start.Alpha * Math.Log(start.Beta)) - (alpha * Math.Log(beta)), new RateBelief(alpha, beta));
    }
}
