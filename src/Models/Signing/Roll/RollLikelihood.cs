using System.Numerics.Tensors;

namespace MarketMicro.Signing;

/// <summary>
/// Maximises the likelihood of a <see cref="RollChain"/> by EM, with the squared extrapolation of Varadhan and Roland.
/// </summary>
internal static class RollLikelihood
{
    private const int MostRounds = 60;
    private const double Tolerance = 1e-6;

    // Shares of the root mean square return below which a parameter counts as 0.
    private const double SmallestSpread = 1e-3;
    private const double SmallestVolatility = 1e-5;

    public static RollFit Maximize(RollChain chain, CancellationToken cancellation)
    {
        if (RollFit.Refusal(chain.Returns) is { } refusal)
        {
            return refusal;
        }

        int count = chain.Returns.Length + 1;
        double meanSquare = chain.SumOfSquares / chain.Returns.Length;
        double scale = Math.Sqrt(meanSquare);

        // There can be a peak where the bounce explains nearly all of the returns, and one where it explains little.
        double meanMove = TensorPrimitives.SumOfMagnitudes(chain.Returns) / (count - 1 - chain.Returns.Count(0));
        (Point wide, double atWide) = Climb(chain, new Point(0.7 * meanMove, 0.3 * scale), scale, cancellation);
        (Point narrow, double atNarrow) = Climb(chain, new Point(0.35 * scale, 0.85 * scale), scale, cancellation);
        (Point best, double peak) = atWide >= atNarrow ? (wide, atWide) : (narrow, atNarrow);

        double flat = -chain.Returns.Length * (Math.Log(Math.Tau * meanSquare) + 1) / 2;
        if (best.HalfSpread < SmallestSpread * scale || peak < flat + Tolerance)
        {
            return new(count, double.NaN, meanSquare, SigningStatuses.SpreadCollapsed) { LogLikelihood = flat };
        }

        // Prices that only bounce between two levels have a likelihood without bound.
        return best.Volatility > SmallestVolatility * scale
            ? new(count, best.HalfSpread, best.Variance) { LogLikelihood = peak }
            : new(count, best.HalfSpread, best.Variance, SigningStatuses.VarianceCollapsed);
    }

    private static (Point Peak, double LogLikelihood) Climb(
        RollChain chain, Point point, double scale, CancellationToken cancellation)
    {
        for (int round = 0; round < MostRounds && point.HalfSpread >= SmallestSpread * scale; round++)
        {
            Point first = Improve(point, out _);
            Point second = Improve(first, out double atFirst);
            Point step = first.Plus(-1, point);
            Point bend = second.Plus(-1, first).Plus(-1, step);
            double stride = bend.Length > 0 ? Math.Max(step.Length / bend.Length, 1) : 1;
            if (stride * step.Length < Tolerance * second.Volatility)
            {
                return (first, atFirst);
            }

            Point leap = point.Plus(2 * stride, step).Plus(stride * stride, bend);
            Point landing = Improve(Bounded(Math.Abs(leap.HalfSpread), leap.Volatility), out double atLeap);
            point = atLeap >= atFirst ? landing : second;
        }

        return (point, chain.Forward(point.HalfSpread, point.Variance));

        // One step of EM: a regression of the returns on the expected changes of sign.
        Point Improve(Point from, out double logLikelihood)
        {
            cancellation.ThrowIfCancellationRequested();
            logLikelihood = chain.Forward(from.HalfSpread, from.Variance);
            (double switches, double bounce) = chain.Backward();
            double spread = switches > 0 ? Math.Max(bounce / switches, 0) : 0;
            double residual = Math.Max(chain.SumOfSquares - (spread * bounce), 0);
            return Bounded(spread / 2, Math.Sqrt(residual / chain.Returns.Length));
        }

        Point Bounded(double halfSpread, double volatility) =>
            new(halfSpread, Math.Max(volatility, SmallestVolatility * scale));
    }

    private readonly record struct Point(double HalfSpread, double Volatility)
    {
        public double Variance => Volatility * Volatility;

        public double Length => double.Hypot(HalfSpread, Volatility);

        public Point Plus(double factor, Point other) =>
            new(HalfSpread + (factor * other.HalfSpread), Volatility + (factor * other.Volatility));
    }
}
