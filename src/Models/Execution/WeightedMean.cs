namespace MarketMicro.Execution;

/// <summary>A mean of orders' costs, with a standard error that allows for the sway of the heavy ones (HC2).</summary>
/// <param name="Error">NaN for a single order.</param>
/// <param name="Count">Kish's effective number of independent orders.</param>
internal readonly record struct WeightedMean(double Value, double Error, double Count)
{
    /// <summary>Fewer symbol-days than this say too little of what their orders have in common.</summary>
    public const int FewestClusters = 5;

    /// <summary>
    /// Orders of one symbol and day meet the same moves. Where taking them as one gives a larger error, that counts.
    /// </summary>
    public static WeightedMean Of(
        IEnumerable<OrderExecution> orders, Func<OrderExecution, double?> measure, Func<OrderExecution, double> weigh)
    {
        OrderExecution[] known = [.. orders.Where(order => measure(order) is not null && weigh(order) > 0)];
        double total = known.Sum(weigh);
        double mean = known.Sum(order => weigh(order) * measure(order)!.Value) / total;
        (double Share, double Pull)[] single =
            [.. known.Select(order => (weigh(order) / total, weigh(order) / total * (measure(order)!.Value - mean)))];
        (double Share, double Pull)[] clusters =
        [
            .. known.Zip(single).GroupBy(one => (one.First.Symbol, one.First.Date), one => one.Second)
                .Select(day => (day.Sum(one => one.Share), day.Sum(one => one.Pull))),
        ];
        WeightedMean apart = From(mean, single);
        return clusters.Length >= FewestClusters && From(mean, clusters) is var together && together.Error > apart.Error
            ? together
            : apart;
    }

    private static WeightedMean From(double mean, (double Share, double Pull)[] parts) => new(
        mean,
        parts.Length < 2 ? double.NaN : Math.Sqrt(parts.Sum(part => part.Pull * part.Pull / (1 - part.Share))),
        1 / parts.Sum(part => part.Share * part.Share));
}
