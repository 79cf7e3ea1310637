using MarketMicro.Execution;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>What single orders cost against their benchmarks.</summary>
internal static class OrderSections
{
    /// <summary>With fewer orders in effect, a normal interval would be far too narrow.</summary>
    private const int AmpleOrders = 5;

    public static Section? Orders(List<OrderExecution> orders, TimeZoneInfo? zone) => orders.Count == 0 ? null : new(
        "Orders against their benchmarks",
        "A cost is positive, in basis points (hundredths of a percent). The shortfall is the cost against the "
        + "midpoint when the order arrived. It is the sum of the move before the first fill (delay), the spread, and "
        + "the move while the order worked (drift). VWAP is the market's average price over that time. The "
        + "cost that is expected for its size is the shortfall under the square-root law.",
        Section.Largest(orders, order => order.Value, "order", order => [Draw(order, zone)], "of the largest value")
            .Prepend(orders.Count > 1 ? Overview([.. orders.OrderByDescending(order => order.Value)]) : null)
            .OfType<Figure>());

    /// <summary>The mean of a cost over the orders that have it, each weighted by its value.</summary>
    public static Reading Mean(List<OrderExecution> orders, Func<OrderExecution, double?> cost)
    {
        var mean = WeightedMean.Of(orders, cost, order => order.Value);
        return Reading.Of(mean.Value, mean.Count >= AmpleOrders ? mean.Error : null);
    }

    private static Figure Overview(List<OrderExecution> ranked)
    {
        List<OrderExecution> known = ranked.FindAll(order => order is { ShortfallBps: not null, Value: > 0 });
        Table table = Table.Of(ranked.Select(order => new
        {
            order.Symbol,
            Order = order.Order ?? order.Trader,
            Side = Side(order),
            order.Date,
            order.Value,
            order.ShortfallBps,
            AgainstVwapBps = order.VwapSlippageBps,
            AgainstCloseBps = order.CloseSlippageBps,
            order.Status,
        }));
        if (known.Count == 0)
        {
            return new Figure($"None of {Words.Count(ranked.Count, "order")} has a shortfall.", null, table);
        }

        known.Reverse();
        double[] places = known.Values(order => Math.Log10(order.Value));
        double[] costs = known.Values(order => order.ShortfallBps);
        Reading mean = Mean(known, order => order.ShortfallBps);
        Axis axis = Decades.Axis("Value of the order", places, value => Words.Number(value));
        var chart = new Chart("Each order's shortfall against its value", axis);
        chart.Panel("Shortfall (bps)").Baseline(axis).Baseline(axis, mean.Value, "Mean by value")
            .Dots("Buy", Palette.Buy, MarkerType.Triangle, places, costs.Only(i => known[i].Side > 0), all: true)
            .Dots("Sell", Palette.Sell, Panel.DownTriangle, places, costs.Only(i => known[i].Side < 0), all: true);
        string found =
            $"Weighted by value, the shortfall of {Words.Count(known.Count, "order")} is {mean.Text("bps")}.";
        string? others = known.Count == ranked.Count
            ? null
            : $"That leaves out {Words.Count(ranked.Count - known.Count, "order")} without one.";
        string? doubts = Phrases.Doubts(known.Select(order => order.Status), "order");
        return new Figure(Phrases.Join(found, others, doubts), chart, table);
    }

    private static Figure Draw(OrderExecution order, TimeZoneInfo? zone)
    {
        (string Name, double? Price, double? Cost)[] benchmarks =
        [
            ("arrival price", order.ArrivalPrice, order.ShortfallBps),
            ("VWAP", order.IntervalVwap, order.VwapSlippageBps),
            ("close", order.ClosePrice, order.CloseSlippageBps),
        ];
        string name = $"{Side(order)} of {Words.Number(order.Size, 8)}"
            + (order.Order is { } id ? $" (order {id})" : order.Trader is { } trader ? $" by member {trader}" : "");
        List<string> costs = [.. benchmarks.Where(one => one.Cost is not null)
            .Select(one => $"{Reading.Text(one.Cost!.Value, "bps")} against the {one.Name}")];
        string found = $"the {name}{(order.Start is { } start ? $", begun {Phrases.When(start, zone)}," : "")} "
            + (costs.Count > 0 ? $"cost {Phrases.List(costs)}." : "has no benchmark.");

        Table table = Table.Of(benchmarks.Prepend((Name: "average fill", Price: order.AveragePrice, Cost: null))
            .Select(one => new { Benchmark = Words.Titled(null, one.Name), one.Price, CostBps = one.Cost }));
        return new Figure(
            Phrases.Join(Words.Titled(order.Symbol, found), Phrases.Doubt(order.Status)),
            costs.Count > 0 ? CostChart(Words.Titled(order.Symbol, name), order) : null, table)
        {
            Symbol = order.Symbol,
        };
    }

    private static Chart CostChart(string title, OrderExecution order)
    {
        (string Name, double? Bps)[] all =
        [
            ("Delay", order.DelayBps), ("+ Spread", order.SpreadBps), ("+ Drift", order.DriftBps),
            ("= Shortfall", order.ShortfallBps), ("Expected for its size", order.ExpectedCostBps),
            ("Against VWAP", order.VwapSlippageBps), ("Against close", order.CloseSlippageBps),
        ];
        (string Name, double? Bps)[] costs = Array.FindAll(all, cost => cost.Bps is not null);
        var chart = new Chart(title, Categories.Axis(costs.Select(cost => cost.Name)));
        chart.Panel("Cost (bps)", 220).Bars(("Cost", Palette.Blue, costs.Select(cost => cost.Bps)));
        return chart;
    }

    private static string Side(OrderExecution order) => order.Side > 0 ? "buy" : "sale";
}
