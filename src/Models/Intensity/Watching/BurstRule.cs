using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Intensity;

/// <summary>
/// Says when a run of waits is improbably short. Under the model the cumulative hazards of the waits are independent
/// and exponential with mean 1, however the rate moves. A burst begins when the sum of the last few falls below a
/// bound, which is set so that this happens with the probability asked for.
/// </summary>
internal sealed class BurstRule
{
    /// <param name="length">The number of waits in a run.</param>
    /// <param name="probability">The chance that a trade begins a burst.</param>
    public BurstRule(int length, double probability)
    {
        Length = length;

        // Sums cross a bound most often near their mean.
        double highest = length - 1;
        Bound = Probability(highest) >= probability
            ? Bisection.FindRoot(sum => (Probability(sum) / probability) - 1, 0, highest, 1e-9, 200)
            : throw new FaultException(Fault.InvalidParameter, FormattableString.Invariant(
                $"Bursts of {length} trades cannot begin that often. Lower -Significance or -BurstLength."));
    }

    public int Length { get; }

    public double Bound { get; }

    /// <summary>
    /// The chance that the sum is below a bound now, and was above it a trade ago: P(k) − P(k + 1) + P(k + 2) − ...,
    /// where k is the length and P the Poisson distribution whose mean is the bound.
    /// </summary>
    public double Probability(double bound)
    {
        double total = 0;
        double term = Math.Exp((Length * Math.Log(bound)) - bound - SpecialFunctions.FactorialLn(Length));
        for (int count = Length + 1; total + term != total; count++)
        {
            total += term;
            term *= -bound / count;
        }

        return total;
    }
}
