using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Execution;

/// <summary>
/// Tests a group's mean shortfall against that of all other orders, with the errors of <see cref="WeightedMean"/>.
/// The two are not independent: a day's move costs its buyers what it earns its sellers, and costs two venues alike.
/// So each cluster of orders counts once, with its pull on the group less its pull on the rest.
/// </summary>
internal sealed class ShortfallContrast(OrderExecution[] all)
{
    private readonly Clusters _orders =
        new(all, order => (order.Symbol, order.Order, order.Trader, order.Side, order.ArrivalTime));

    private readonly Clusters _days = new(all, order => (order.Symbol, order.Date));

    /// <returns>NaN for what too few orders leave undefined.</returns>
    public Difference Of(OrderExecution[] group)
    {
        Difference apart = _orders.Compare(group, fewest: 2);
        Difference together = _days.Compare(group, WeightedMean.FewestClusters);
        return together.Error > apart.Error ? together : apart;
    }

    /// <param name="Count">The effective number of clusters on the side that has fewer.</param>
    internal readonly record struct Difference(double Bps, double Error, double Count)
    {
        public double PValue =>
            Error > 0 ? 2 * StudentT.CDF(0, 1, Math.Max(1, Count - 1), -Math.Abs(Bps) / Error) : double.NaN;
    }

    private sealed class Clusters
    {
        private readonly Func<OrderExecution, object> _keyOf;
        private readonly Dictionary<object, int> _places;
        private readonly Sums _all;

        public Clusters(OrderExecution[] all, Func<OrderExecution, object> keyOf)
        {
            _keyOf = keyOf;
            _places = all.Select(keyOf).Distinct().Select(KeyValuePair.Create<object, int>).ToDictionary();
            _all = Sum(all);
        }

        public Difference Compare(OrderExecution[] group, int fewest)
        {
            Sums own = Sum(group);
            Sums rest = _all.Less(own);
            double variance = 0;
            for (int cluster = 0; cluster < _places.Count; cluster++)
            {
                double pull = own.Pull(cluster) - rest.Pull(cluster);
                variance += pull * pull;
            }

            double error = Math.Min(own.Held, rest.Held) >= fewest ? Math.Sqrt(variance) : double.NaN;
            return new Difference(own.Mean - rest.Mean, error, Math.Min(own.Count, rest.Count));
        }

        private Sums Sum(OrderExecution[] orders)
        {
            double[] values = new double[_places.Count];
            double[] costs = new double[_places.Count];
            foreach (OrderExecution order in orders)
            {
                int cluster = _places[_keyOf(order)];
                values[cluster] += order.Value;
                costs[cluster] += order.Value * order.ShortfallBps!.Value;
            }

            return new Sums(values, costs);
        }
    }

    /// <summary>The value of some orders in each cluster, and that value times their shortfall.</summary>
    private sealed record Sums(double[] Values, double[] Costs)
    {
        private readonly double _total = TensorPrimitives.Sum<double>(Values);

        public double Mean { get; } = TensorPrimitives.Sum<double>(Costs) / TensorPrimitives.Sum<double>(Values);

        public int Held => Values.Length - Values.AsSpan().Count(0);

        public double Count => _total * _total / TensorPrimitives.SumOfSquares<double>(Values);

        public double Pull(int cluster) =>
            (Costs[cluster] - (Mean * Values[cluster])) / Math.Sqrt(_total * (_total - Values[cluster]));

        public Sums Less(Sums part) => new(Subtract(Values, part.Values), Subtract(Costs, part.Costs));

        private static double[] Subtract(double[] whole, double[] part)
        {
            double[] rest = new double[whole.Length];
            TensorPrimitives.Subtract<double>(whole, part, rest);
            return rest;
        }
    }
}
