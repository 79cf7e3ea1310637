using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>How fills look against the midpoint a while later.</summary>
internal static class MarkoutSections
{
    private static readonly (string Name, Func<OrderExecution, double?> Order, Func<ExecutionCost, double?> Group)[]
        Horizons =
        [
            ("1 s", order => order.Markout1sBps, group => group.Markout1sBps),
            ("10 s", order => order.Markout10sBps, group => group.Markout10sBps),
            ("1 min", order => order.Markout1mBps, group => group.Markout1mBps),
            ("5 min", order => order.Markout5mBps, group => group.Markout5mBps),
            ("30 min", order => order.Markout30mBps, group => group.Markout30mBps),
        ];

    private static readonly double[] Places = Categories.Places(Horizons.Length);

    public static Section? Markouts(List<OrderExecution> orders, List<ExecutionCost> groups)
    {
        Figure?[] drawn = [OfOrders(orders), OfGroups(groups)];
        List<Figure> figures = [.. drawn.OfType<Figure>()];
        return figures.Count == 0 ? null : new(
            "Markouts",
            "Each fill's price against the midpoint a while later. Orders are weighted by value. A loss is positive: a "
            + "line that rises says that the price went against the fills afterwards. Fills too late in the day for a "
            + "horizon are not in its mean.",
            figures);
    }

    private static Figure? OfOrders(List<OrderExecution> orders)
    {
        List<Reading> means = [.. Horizons.Select(horizon => OrderSections.Mean(orders, horizon.Order))];
        if (!means.Exists(mean => mean.IsKnown))
        {
            return null;
        }

        (Chart chart, Panel panel) = Blank("Markouts of the orders");
        panel.Line(null, Palette.Blue, Places, means.Values(mean => mean.Value))
            .Estimates("Mean", Palette.Blue, Places, means);
        string finding = Phrases.Join(
            $"The markout of the orders is {Ends(means)}.", Phrases.Doubts(orders.Select(one => one.Status), "order"));
        return new Figure(finding, chart, Table.Of(Horizons.Zip(means, (horizon, mean) => new
        {
            Horizon = horizon.Name,
            Orders = orders.Count(order => horizon.Order(order) is not null),
            MarkoutBps = mean.Value,
            mean.Lower,
            mean.Upper,
        })));
    }

    private static Figure? OfGroups(List<ExecutionCost> groups)
    {
        List<ExecutionCost> ranked = [.. groups.Where(group => Of(group).Exists(markout => markout.IsKnown))
            .OrderByDescending(group => group.Value)];
        if (ranked.Count == 0)
        {
            return null;
        }

        (Chart chart, Panel panel) = Blank("Markouts by group");
        for (int index = 0; index < Math.Min(ranked.Count, Section.MostSubjects); index++)
        {
            ExecutionCost group = ranked[index];
            double[] values = Of(group).Values(markout => markout.Value);
            panel.Line(ExecutionSections.Name(group), Palette.Of(index), Places, values, 2)
                .Dots(null, Palette.Of(index), MarkerType.Circle, Places, values);
        }

        string name = ExecutionSections.Name(ranked[0]) + (ranked.Count > 1 ? ", the group of the largest value" : "");
        string found = $"{name}: the markout is {Ends(Of(ranked[0]))}.";
        string? doubts = Phrases.Doubts(ranked.Select(group => group.Status), "group");
        string? picked = Phrases.Picked(Section.MostSubjects, ranked.Count, "group", "of the largest value");
        return new Figure(Phrases.Join(found, doubts, picked), chart, Table.Of(ranked.Select(group => new
        {
            Group = ExecutionSections.Name(group),
            group.Orders,
            OneSecBps = group.Markout1sBps,
            TenSecBps = group.Markout10sBps,
            OneMinBps = group.Markout1mBps,
            FiveMinBps = group.Markout5mBps,
            ThirtyMinBps = group.Markout30mBps,
        })));

        static List<Reading> Of(ExecutionCost group) => [.. Horizons.Select(one => Reading.Of(one.Group(group)))];
    }

    /// <summary>The markouts at the first and the last horizon that have one.</summary>
    private static string Ends(List<Reading> markouts) => Phrases.List(
        ((int[])[markouts.FindIndex(one => one.IsKnown), markouts.FindLastIndex(one => one.IsKnown)]).Distinct()
        .Select(index => $"{markouts[index].Text("bps")} after {Horizons[index].Name}"));

    private static (Chart Chart, Panel Panel) Blank(string title)
    {
        Scale axis = Categories.Axis(Horizons.Select(horizon => horizon.Name));
        axis.Title = "Time after the fill";
        var chart = new Chart(title, axis);
        return (chart, chart.Panel("Loss (bps)", 220).Baseline(axis));
    }
}
