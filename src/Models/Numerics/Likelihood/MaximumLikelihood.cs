using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using MathNet.Numerics.Optimization;

namespace MarketMicro.Numerics;

/// <summary>
/// Finds the top of a likelihood by BFGS from several starts, and settles it with Newton's steps. The covariance is
/// White's (1982) sandwich, which holds where the model's distribution is wrong.
/// </summary>
/// <remarks>
/// Towards a boundary the likelihood flattens in its coordinates. So a top counts as interior only if it curves down in
/// every direction.
/// </remarks>
internal sealed class MaximumLikelihood(ILikelihood model, CancellationToken cancellation)
{
    /// <summary>The starts compete on so many observations, and only the best goes on to all.</summary>
    private const int Pilot = 30_000;

    /// <summary>With less curvature, a parameter could be e to the tenth times larger or smaller.</summary>
    private const double Flat = 0.01;

    private const double Farthest = 60;
    private const double Wall = 1e100;
    private const double NegligibleGain = 1e-8;
    private const double NearTop = 0.02;
    private const double LongWay = 1;
    private const int MostSearches = 10;
    private const int MostIterations = 200;
    private const int MostNewtonSteps = 20;

    public LikelihoodFit Fit(IEnumerable<double[]> starts)
    {
        int pilot = Math.Min(model.Count, Pilot);
        double[] top = starts.Select(start => Climb(start, pilot)).MaxBy(Height)!;
        return Settle(pilot < model.Count ? Climb(top, model.Count) : top);
    }

    private static Vector<double> AsVector(double[] values) => Vector<double>.Build.Dense(values);

    /// <summary>The search's units and tolerances are those of its start, so it starts anew after a long way.</summary>
    private double[] Climb(double[] start, int count)
    {
        double gain = double.PositiveInfinity;
        for (int searches = 0; searches < MostSearches && gain > LongWay; searches++)
        {
            (start, gain) = Search(start, count);
        }

        return start;
    }

    private (double[] Point, double Gain) Search(double[] start, int count)
    {
        LikelihoodSum first = At(start, count, withProducts: true);
        Matrix<double> products = Matrix<double>.Build.DenseOfArray(first.Products!);
        if (!first.IsFinite || !double.IsFinite(products.Trace()))
        {
            return (start, 0);
        }

        // In these units a step of 1 is about one standard error, whatever its direction.
        Matrix<double> units = products.Evd(Symmetricity.Symmetric).Map(value => 1 / Math.Sqrt(Math.Max(value, 1)));
        double[] best = start;
        double highest = first.Value;
        try
        {
            new BfgsMinimizer(1e-6, 1e-10, 1e-9, MostIterations)
                .FindMinimum(ObjectiveFunction.Gradient(Loss), Vector<double>.Build.Dense(start.Length));
        }
        catch (OptimizationException)
        {
            // It was creeping towards a boundary, or had reached the limit of rounding. Its best point is kept.
        }

        return (best, highest - first.Value);

        (double, Vector<double>) Loss(Vector<double> step)
        {
            double[] point = [.. AsVector(start) + (units * step)];
            if (!Array.TrueForAll(point, coordinate => Math.Abs(coordinate) < Farthest)
                || At(point, count) is not { IsFinite: true } sum)
            {
                return (Wall, step);
            }

            if (sum.Value > highest)
            {
                highest = sum.Value;
                best = point;
            }

            // Near the top the search is told that it has arrived: there, rounding would mislead it for long.
            Vector<double> slope = units * AsVector(sum.Slope);
            return (first.Value - sum.Value, slope.L2Norm() < NearTop ? 0 * slope : -slope);
        }
    }

    private LikelihoodFit Settle(double[] point)
    {
        for (int steps = 0; ; steps++)
        {
            LikelihoodSum sum = At(point, model.Count, withProducts: true);
            if (Curvature(point) is not { } curvature || curvature.EigenValues.Any(value => value.Real < Flat))
            {
                return new LikelihoodFit(point, sum.Value, null);
            }

            Matrix<double> inverse = curvature.Map(value => 1 / value);
            Vector<double> step = inverse * AsVector(sum.Slope);
            double[] next = [.. AsVector(point) + step];
            if (step * AsVector(sum.Slope) < NegligibleGain || steps == MostNewtonSteps || Height(next) <= sum.Value)
            {
                return new LikelihoodFit(
                    point, sum.Value, inverse * Matrix<double>.Build.DenseOfArray(sum.Products!) * inverse);
            }

            point = next;
        }
    }

    /// <summary>Minus the second derivatives, from differences of the slopes. Null where they overflow.</summary>
    private Evd<double>? Curvature(double[] point)
    {
        const double Step = 1e-5;
        Matrix<double> change = Matrix<double>.Build.DenseOfColumnVectors(
            point.Select((_, i) => (Slope(i, -Step) - Slope(i, Step)) / (2 * Step)).ToArray());
        return change.ForAll(double.IsFinite) ? ((change + change.Transpose()) / 2).Evd(Symmetricity.Symmetric) : null;

        Vector<double> Slope(int i, double by) => AsVector(At(LikelihoodFit.Moved(point, i, by), model.Count).Slope);
    }

    private double Height(double[] point) =>
        At(point, model.Count) is { IsFinite: true } sum ? sum.Value : double.NegativeInfinity;

    private LikelihoodSum At(double[] point, int count, bool withProducts = false)
    {
        cancellation.ThrowIfCancellationRequested();
        var sum = new LikelihoodSum(point.Length, withProducts);
        model.Sum(point, count, sum);
        return sum;
    }
}
