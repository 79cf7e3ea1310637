using MarketMicro.Numerics;

namespace MarketMicro.Execution;

/// <summary>Sums up groups of orders by value, and tests each group's shortfall against that of the others.</summary>
internal static class CostSummary
{
    /// <summary>With fewer orders in effect, a standard error is itself a rough guess.</summary>
    private const int AmpleOrders = 5;

    /// <returns>The groups, the largest in value first.</returns>
    public static ExecutionCost[] Of(
        ILookup<string?, OrderExecution> groups, string? groupBy, CancellationToken cancellation)
    {
        var contrast = new ShortfallContrast(Measured(groups.SelectMany(group => group)));
        ExecutionCost[] costs = Work.Map(
            [.. groups], group => Sum([.. group], contrast) with { GroupBy = groupBy, Group = group.Key },
            cancellation);
        int[] tested = [.. Enumerable.Range(0, costs.Length).Where(group => costs[group].PValue is not null)];
        double[] qValues = FalseDiscovery.QValues([.. tested.Select(i => costs[i].PValue!.Value)], tested.Length);
        foreach ((int group, double qValue) in tested.Zip(qValues))
        {
            costs[group] = costs[group] with { QValue = qValue };
        }

        return [.. costs.OrderByDescending(cost => cost.Value)];
    }

    private static OrderExecution[] Measured(IEnumerable<OrderExecution> orders) =>
        [.. orders.Where(order => order.ShortfallBps is not null)];

    private static ExecutionCost Sum(OrderExecution[] all, ShortfallContrast contrast)
    {
        OrderExecution[] orders = Measured(all);
        WeightedMean shortfall = Mean(order => order.ShortfallBps);
        ShortfallContrast.Difference difference = contrast.Of(orders);
        WeightedMean vwap = Mean(order => order.VwapSlippageBps);
        WeightedMean close = Mean(order => order.CloseSlippageBps);
        WeightedMean spread = Mean(order => order.SpreadBps);
        WeightedMean markout = Mean(order => order.MarkoutBps);
        WeightedMean reversion = Mean(order => order.ReversionBps);
        WeightedMean excess = Mean(order => order.ExcessCostBps);
        var total = WeightedMean.Of(all, order => order.TotalCostBps, OrderedValue);
        return new ExecutionCost
        {
            Source = all[0].Source,
            Orders = orders.Length,
            LeftOut = all.Length - orders.Length,
            Fills = orders.Sum(order => order.Fills),
            Value = orders.Sum(order => order.Value),
            ShortfallBps = shortfall.Value.OrNull(),
            ShortfallStandardError = shortfall.Error.OrNull(),
            DifferenceBps = difference.Bps.OrNull(),
            DifferenceStandardError = difference.Error.OrNull(),
            PValue = difference.PValue.OrNull(),
            VwapSlippageBps = vwap.Value.OrNull(),
            VwapSlippageStandardError = vwap.Error.OrNull(),
            CloseSlippageBps = close.Value.OrNull(),
            CloseSlippageStandardError = close.Error.OrNull(),
            SpreadBps = spread.Value.OrNull(),
            SpreadStandardError = spread.Error.OrNull(),
            MarkoutBps = markout.Value.OrNull(),
            MarkoutStandardError = markout.Error.OrNull(),
            ReversionBps = reversion.Value.OrNull(),
            ReversionStandardError = reversion.Error.OrNull(),
            ExcessCostBps = excess.Value.OrNull(),
            ExcessCostStandardError = excess.Error.OrNull(),
            TotalCostBps = total.Value.OrNull(),
            TotalCostStandardError = total.Error.OrNull(),
            Markout1sBps = Mean(order => order.Markout1sBps).Value.OrNull(),
            Markout10sBps = Mean(order => order.Markout10sBps).Value.OrNull(),
            Markout1mBps = Mean(order => order.Markout1mBps).Value.OrNull(),
            Markout5mBps = Mean(order => order.Markout5mBps).Value.OrNull(),
            Markout30mBps = Mean(order => order.Markout30mBps).Value.OrNull(),
            TakerShare = Mean(order => order.TakerShare).Value.OrNull(),
            ParticipationRate = Mean(order => order.ParticipationRate).Value.OrNull(),
            Status = orders.Length == 0 ? "No order has a shortfall" : ExecutionStatuses.Join(
            [
                shortfall.Count < AmpleOrders ? "Few orders carry the value" : null,
                ShareMovesUnseen(orders) ? "Orders overlap on few days: errors may be too small" : null,
                .. ExecutionStatuses.Inherited(orders),
            ]),
        };

        WeightedMean Mean(Func<OrderExecution, double?> measure) =>
            WeightedMean.Of(orders, measure, order => order.Value);
    }

    /// <summary>Orders that run side by side meet the same moves, which only many days can allow for.</summary>
    private static bool ShareMovesUnseen(OrderExecution[] orders)
    {
        var days = orders.OrderBy(order => order.ArrivalTime).ToLookup(order => (order.Symbol, order.Date));
        return days.Count < WeightedMean.FewestClusters
            && days.Any(day => day.Zip(day.Skip(1)).Any(pair => pair.Second.ArrivalTime < pair.First.End));
    }

    /// <summary>What the total cost is a share of. It is the filled value where that cost is zero.</summary>
    private static double OrderedValue(OrderExecution order) =>
        (Units.BasisPoints * order.TotalCost / order.TotalCostBps)?.OrNull() ?? order.Value;
}
