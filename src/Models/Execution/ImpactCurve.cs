using System.Numerics.Tensors;
using MarketMicro.Numerics;

namespace MarketMicro.Execution;

/// <summary>
/// Fits impact / σ = Y (Q/V)^δ to single orders by weighted least squares. Logarithms would lose the orders that the
/// market moved against, and so flatten the curve. Sizes weigh less the longer their orders left the market to
/// move by itself. An order's own duration plays no part, since impact depends on that too.
/// </summary>
internal static class ImpactCurve
{
    private const int FewestOrders = 30;
    private const int OrdersPerPoint = 15;
    private const int MostPoints = 8;

    /// <summary>The exponent is sought in hundredths, from -0.5 to 2.</summary>
    private const int LowestExponent = -50;
    private const int HighestExponent = 200;

    /// <summary>With a larger error, the square-root law cannot be told from a straight line or a flat one.</summary>
    private const double WidestError = 0.25;

    /// <summary>The noise of the shortest order, such as the spread's, as a share of a day's variance.</summary>
    private const double LeastNoise = 0.01;

    /// <returns>Points of equally many orders, from the smallest sizes up. None if no order has an impact.</returns>
    public static List<ImpactCurvePoint> Of(IEnumerable<OrderExecution> all, string? group)
    {
        OrderExecution[] orders =
        [
            .. all.Where(order => order is { ImpactBps: not null, VolatilityBps: > 0, VolumeShare: > 0 })
                .OrderBy(order => order.VolumeShare),
        ];
        int count = Math.Clamp(orders.Length / OrdersPerPoint, 1, MostPoints);
        List<OrderExecution[]> points = [.. orders.Select((order, rank) => (order, (long)rank * count / orders.Length))
            .GroupBy(one => one.Item2, one => one.order).Select(point => point.ToArray())];
        double[] scales = [.. points.SelectMany(point => Enumerable.Repeat(1 / Noise(point), point.Length))];
        ImpactCurvePoint law = Fit(orders, scales) with { Group = group };
        return points.ConvertAll(point => Describe(point, law));
    }

    private static double Impact(OrderExecution order) => order.ImpactBps!.Value / order.VolatilityBps!.Value;

    private static double Noise(OrderExecution[] orders) =>
        Math.Sqrt(LeastNoise + orders.Average(order => order.VolumeTime!.Value));

    private static ImpactCurvePoint Describe(OrderExecution[] orders, ImpactCurvePoint law)
    {
        var impact = WeightedMean.Of(orders, order => Impact(order), _ => 1);
        double share = Math.Exp(orders.Average(order => Math.Log(order.VolumeShare!.Value)));
        return law with
        {
            Source = orders[0].Source,
            Orders = orders.Length,
            VolumeShare = share,
            Impact = impact.Value,
            ImpactError = impact.Error.OrNull(),
            ImpactBps = orders.Average(order => order.ImpactBps!.Value),
            FittedImpact = law.Coefficient * Math.Pow(share, law.Exponent ?? 0),
        };
    }

    private static ImpactCurvePoint Fit(OrderExecution[] orders, double[] scales)
    {
        if (orders.Length < FewestOrders || orders[0].VolumeShare == orders[^1].VolumeShare)
        {
            return new ImpactCurvePoint { Status = $"An exponent needs {FewestOrders} orders of different sizes" };
        }

        double[] logs = [.. orders.Select(order => Math.Log(order.VolumeShare!.Value))];
        double[] impacts = [.. orders.Select((order, i) => scales[i] * Impact(order))];
        int best = Enumerable.Range(LowestExponent, HighestExponent - LowestExponent + 1)
            .MaxBy(hundredths => Explained(Shape(hundredths / 100.0)));
        double[] shape = Shape(best / 100.0);

        // One step of Gauss and Newton from there gives the last digits, and the errors.
        double coefficient = Dot(shape, impacts) / Dot(shape, shape);
        double[] slope = [.. shape.Select((value, i) => coefficient * value * logs[i])];
        var regression = new RobustRegression([shape, slope]);
        RobustRegression.Solution solution = regression.Fit(impacts);
        Estimate level = regression.Combine(1).Of(solution);
        Estimate step = regression.Combine(0, 1).Of(solution);
        bool isFound = coefficient != 0 && best is > LowestExponent and < HighestExponent;
        return !isFound ? new ImpactCurvePoint { Status = "No power law fits" } : new ImpactCurvePoint
        {
            Exponent = (best / 100.0) + step.Value,
            ExponentError = step.Error,
            Coefficient = level.Value,
            CoefficientError = level.Error,
            Status = ExecutionStatuses.Join(
                step.Error > WidestError ? "The exponent is uncertain" : null,
                coefficient < 0 ? "The impact is negative" : null),
        };

        double[] Shape(double exponent) => [.. logs.Select((log, i) => scales[i] * Math.Exp(exponent * log))];

        double Explained(double[] column) => Math.Pow(Dot(column, impacts), 2) / Dot(column, column);
    }

    private static double Dot(double[] left, double[] right) => TensorPrimitives.Dot<double>(left, right);
}
