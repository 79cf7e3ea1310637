using System.Numerics.Tensors;

namespace MarketMicro.Signing;

/// <summary>
/// The Roll model as a hidden Markov chain of two states: a log return is
/// <c>halfSpread (sign - previous sign) + N(0, variance)</c>, and each sign is a fair coin (equation 3 of van der Wel,
/// Menkveld and Sarkar). The sign reveals the efficient price, so one pass each way is exact.
/// </summary>
/// <remarks>An instance owns the buffers of its passes, which therefore allocate nothing.</remarks>
internal sealed class RollChain(ReadOnlyMemory<double> returns)
{
    // Likelihood ratios are held within e^±300, so that no product of two leaves the range of a double.
    private const double LargestExponent = 300;
    private const double LargestProduct = 1e30;

    // A forward pass first fills these with the likelihood of a switch against that of none, then replaces that
    // by the probability that the sign has switched, given the new sign and the returns so far.
    private readonly double[] _toBuy = new double[returns.Length];
    private readonly double[] _toSell = new double[returns.Length];

    public ReadOnlySpan<double> Returns => returns.Span;

    public double SumOfSquares { get; } = TensorPrimitives.SumOfSquares(returns.Span);

    /// <summary>The odds of a buy at the last observation, as the latest forward pass left them.</summary>
    public double LastOdds { get; private set; }

    /// <summary>The probability of a buy after each further return, from the odds of a buy before the first.</summary>
    /// <remarks>It uses no vector maths, whose last bit can depend on how many values follow.</remarks>
    public static void Filter(double odds, ReadOnlySpan<double> further, RollFit fit, Span<double> buyProbabilities)
    {
        double slope = 2 * fit.HalfSpread / fit.Variance;
        for (int i = 0; i < further.Length; i++)
        {
            odds = (odds + Ratio(further[i])) / (1 + (odds * Ratio(-further[i])));
            buyProbabilities[i] = odds / (1 + odds);
        }

        double Ratio(double rise) =>
            Math.Exp(Math.Clamp(slope * (rise - fit.HalfSpread), -LargestExponent, LargestExponent));
    }

    /// <summary>The forward pass. Returns the log-likelihood.</summary>
    public double Forward(double halfSpread, double variance)
    {
        double slope = 2 * halfSpread / variance;
        double logSum = Ratios(slope, -slope * halfSpread, _toBuy) + Ratios(-slope, -slope * halfSpread, _toSell);
        double odds = 1;
        double product = 1;
        for (int i = 0; i < _toBuy.Length; i++)
        {
            double up = _toBuy[i];
            double down = odds * _toSell[i];
            double buy = odds + up;
            double sell = 1 + down;
            _toBuy[i] = up / buy;
            _toSell[i] = down / sell;
            odds = buy / sell;
            product *= sell;
            if (product > LargestProduct)
            {
                logSum += Math.Log(product);
                product = 1;
            }
        }

        LastOdds = odds;
        double withoutSpread = -((returns.Length * Math.Log(Math.Tau * variance)) + (SumOfSquares / variance)) / 2;
        return withoutSpread + logSum + Math.Log(product * (1 + odds)) - ((returns.Length + 1) * Math.Log(2));
    }

    /// <summary>
    /// The backward pass that completes the latest forward one. Returns the expected number of switches, and the
    /// expected sum of their returns, each taken in the direction of its switch.
    /// </summary>
    /// <param name="buyProbabilities">Receives each observation's smoothed probability, unless it is empty.</param>
    public (double Switches, double Bounce) Backward(Span<double> buyProbabilities = default)
    {
        ReadOnlySpan<double> changes = returns.Span;
        double buy = LastOdds / (1 + LastOdds);
        double switches = 0;
        double bounce = 0;
        for (int i = changes.Length; ; i--)
        {
            if (!buyProbabilities.IsEmpty)
            {
                buyProbabilities[i] = buy;
            }

            if (i == 0)
            {
                return (switches, bounce);
            }

            double up = buy * _toBuy[i - 1];
            double down = (1 - buy) * _toSell[i - 1];
            switches += up + down;
            bounce += (up - down) * changes[i - 1];
            buy += down - up;
        }
    }

    /// <summary>Fills in <c>exp(slope return + offset)</c>, and returns the sum of what the cap took off.</summary>
    private double Ratios(double slope, double offset, double[] ratios)
    {
        ReadOnlySpan<double> changes = returns.Span;
        double excess = 0;
        for (int i = 0; i < ratios.Length; i++)
        {
            double exponent = (slope * changes[i]) + offset;
            if (Math.Abs(exponent) > LargestExponent)
            {
                excess += Math.Max(exponent - LargestExponent, 0);
                exponent = Math.CopySign(LargestExponent, exponent);
            }

            ratios[i] = exponent;
        }

        TensorPrimitives.Exp<double>(ratios, ratios);
        return excess;
    }
}
