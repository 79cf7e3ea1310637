using MarketMicro.Liquidity;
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
        ExecutionCost[] costs = Work.Map(
            [.. groups],
            group => Sum([.. group], groups.Where(other => other.Key != group.Key).SelectMany(other => other))
                with { GroupBy = groupBy, Group = group.Key },
            cancellation);
        int[] tested = [.. Enumerable.Range(0, costs.Length).Where(group => costs[group].PValue is not null)];
        double[] qValues = FalseDiscovery.QValues([.. tested.Select(i => costs[i].PValue!.Value)], tested.Length);
        foreach ((int group, double qValue) in tested.Zip(qValues))
        {
            costs[group] = costs[group] with { QValue = qValue };
        }

        return [.. costs.OrderByDescending(cost => cost.Value)];
    }

    private static ExecutionCost Sum(OrderExecution[] all, IEnumerable<OrderExecution> others)
    {
        OrderExecution[] orders = Array.FindAll(all, order => order.ShortfallBps is not null);
        WeightedMean shortfall = Mean(order => order.ShortfallBps);
        var rest = WeightedMean.Of(others, order => order.ShortfallBps, order => order.Value);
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
            ShortfallError = shortfall.Error.OrNull(),
            DifferenceBps = (shortfall.Value - rest.Value).OrNull(),
            DifferenceError = double.Hypot(shortfall.Error, rest.Error).OrNull(),
            PValue = shortfall.PValue(rest).OrNull(),
            VwapSlippageBps = vwap.Value.OrNull(),
            VwapSlippageError = vwap.Error.OrNull(),
            CloseSlippageBps = close.Value.OrNull(),
            CloseSlippageError = close.Error.OrNull(),
            SpreadBps = spread.Value.OrNull(),
            SpreadError = spread.Error.OrNull(),
            MarkoutBps = markout.Value.OrNull(),
            MarkoutError = markout.Error.OrNull(),
            ReversionBps = reversion.Value.OrNull(),
            ReversionError = reversion.Error.OrNull(),
            ExcessCostBps = excess.Value.OrNull(),
            ExcessCostError = excess.Error.OrNull(),
            TotalCostBps = total.Value.OrNull(),
            TotalCostError = total.Error.OrNull(),
            Markout1sBps = Mean(order => order.Markout1sBps).Value.OrNull(),
            Markout10sBps = Mean(order => order.Markout10sBps).Value.OrNull(),
            Markout1mBps = Mean(order => order.Markout1mBps).Value.OrNull(),
            Markout5mBps = Mean(order => order.Markout5mBps).Value.OrNull(),
            Markout30mBps = Mean(order => order.Markout30mBps).Value.OrNull(),
            TakerShare = Mean(order => order.TakerShare).Value.OrNull(),
            ParticipationRate = Mean(order => order.ParticipationRate).Value.OrNull(),
            Status = orders.Length == 0 ? "No order has a shortfall" : ExecutionStatuses.Join(
                shortfall.Count < AmpleOrders ? "Few orders carry the value" : null,
                Inherited(Misfit.Status),
                Inherited(ExecutionStatuses.Unmatched),
                Inherited(ExecutionStatuses.NoQuotes)),
        };

        WeightedMean Mean(Func<OrderExecution, double?> measure) =>
            WeightedMean.Of(orders, measure, order => order.Value);

        string? Inherited(string status) =>
            Array.Exists(orders, order => order.Status.Contains(status, StringComparison.Ordinal)) ? status : null;
    }

    /// <summary>What the total cost is a share of. It is the filled value where that cost is zero.</summary>
    private static double OrderedValue(OrderExecution order) =>
        (Units.BasisPoints * order.TotalCost / order.TotalCostBps)?.OrNull() ?? order.Value;
}
