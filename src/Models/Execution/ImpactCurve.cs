namespace MarketMicro.Execution;

/// <summary>
/// Fits impact / σ = Y (Q/V)^δ to single orders by weighted least squares. Logarithms would lose the orders that the
/// market moved against, and so flatten the curve. Sizes weigh less the longer their orders left the market to
/// move by itself. An order's own duration plays no part, since impact depends on that too.
/// </summary>
internal static class ImpactCurve
{
    private const int OrdersPerPoint = 15;
    private const int MostPoints = 8;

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
        List<OrderExecution[]> points =
        [
            .. Enumerable.Range(0, orders.Length)
                .GroupBy(rank => (long)rank * count / orders.Length, rank => orders[rank])
                .Select(point => point.ToArray()),
        ];
        ImpactCurvePoint law = Fit(orders, points) with { Group = group };
        return points.ConvertAll(point => Describe(point, law));
    }

    private static double Impact(OrderExecution order) => order.ImpactBps!.Value / order.VolatilityBps!.Value;

    private static WeightedMean MeanImpact(IEnumerable<OrderExecution> orders) =>
        WeightedMean.Of(orders, order => Impact(order), _ => 1);

    private static ImpactCurvePoint Describe(OrderExecution[] orders, ImpactCurvePoint law)
    {
        WeightedMean impact = MeanImpact(orders);
        double share = Math.Exp(orders.Average(order => Math.Log(order.VolumeShare!.Value)));
        return law with
        {
            Source = orders[0].Source,
            Orders = orders.Length,
            VolumeShare = share,
            Impact = impact.Value,
            ImpactStandardError = impact.Error.OrNull(),
            ImpactBps = orders.Average(order => order.ImpactBps!.Value),
            FittedImpact = law.Coefficient * Math.Pow(share, law.Exponent ?? 0),
        };
    }

    private static ImpactCurvePoint Fit(OrderExecution[] orders, List<OrderExecution[]> points)
    {
        if (orders.Length < PowerLaw.Blocks || orders[0].VolumeShare == orders[^1].VolumeShare)
        {
            return new ImpactCurvePoint { Status = $"An exponent needs {PowerLaw.Blocks} orders of different sizes" };
        }

        // Orders that met the same moves become neighbours.
        var law = PowerLaw.Fit(
        [
            .. points.SelectMany(Weigh).OrderBy(one => one.Order.Date)
                .ThenBy(one => one.Order.Symbol, StringComparer.Ordinal).ThenBy(one => one.Order.ArrivalTime)
                .Select(one => (one.Order.VolumeShare!.Value, Impact(one.Order), one.Weight)),
        ]);
        return new ImpactCurvePoint
        {
            Exponent = law?.Exponent.Value,
            ExponentStandardError = law?.Exponent.Error.OrNull(),
            Coefficient = law?.Coefficient.Value,
            CoefficientStandardError = law?.Coefficient.Error.OrNull(),
            Status = ExecutionStatuses.Join(
            [
                StylesCancel(orders) ? "Aggressive and passive orders cancel: group by Style" : null,
                law is null ? "No power law fits" : null,
                law is { Exponent.Error: not <= WidestError } ? "The exponent is uncertain" : null,
                law?.Coefficient.Value < 0 ? "The impact is negative" : null,
                .. ExecutionStatuses.Inherited(orders),
            ]),
        };
    }

    private static IEnumerable<(OrderExecution Order, double Weight)> Weigh(OrderExecution[] point)
    {
        double variance = LeastNoise + point.Average(order => order.VolumeTime!.Value);
        return point.Select(order => (order, 1 / variance));
    }

    /// <summary>A resting order fills when the price comes to it. One law cannot hold for both kinds.</summary>
    private static bool StylesCancel(OrderExecution[] orders)
    {
        ILookup<string?, OrderExecution> styles = orders.ToLookup(order => OrderStyles.Of(order.TakerShare));
        WeightedMean aggressive = MeanImpact(styles[OrderStyles.Aggressive]);
        WeightedMean passive = MeanImpact(styles[OrderStyles.Passive]);
        return aggressive.Value > 2 * aggressive.Error && passive.Value < -2 * passive.Error;
    }
}
