namespace MarketMicro.Reports;

/// <summary>What groups of orders cost, and how impact grows with size.</summary>
internal static class ExecutionSections
{
    private const double FalseDiscoveryRate = 0.05;

    public static Section? Groups(List<ExecutionCost> groups) => EstimateSections.Of(
        groups, null, "Costs of groups of orders",
        "The shortfall is the cost against the midpoint when each order arrived, weighted by value. A cost is "
        + "positive. A group that differs from the rest may have had harder orders.",
        Shortfall(namesGrouping: groups.Exists(group => group.GroupBy != groups[0].GroupBy)));

    public static Section? Curves(List<ImpactCurvePoint> points) => points.Count == 0 ? null : new(
        "Impact against size",
        "How far the midpoint moved with an order, as a multiple of a day's volatility. Each dot is the mean of orders "
        + "of about one size. Under the square-root law the exponent is 0.5: four times the size, twice the impact.",
        Section.Largest(
            points.GroupBy(point => point.Group), curve => curve.Sum(point => point.Orders), "group",
            curve => [DrawCurve([.. curve.OrderBy(point => point.VolumeShare)])], "with the most orders"));

    public static string Name(ExecutionCost group) =>
        group.GroupBy is null ? "All orders" : $"{group.GroupBy} {group.Group ?? "(none)"}";

    private static Quantity<ExecutionCost> Shortfall(bool namesGrouping) =>
        new("shortfall", "bps", group => Reading.Of(group.ShortfallBps, group.ShortfallStandardError))
        {
            Kind = "cost",
            Sample = group => new(null, group.Value, group.Status)
            {
                Name = Name(group),
                Label = group.Group ?? Name(group),
                Method = namesGrouping && group.GroupBy is { } columns ? $"by {columns}" : null,
            },
            Noun = "group",
            Period = "run",
            Sizes = "value",
            Beside =
            [
                ("Against the VWAP", group => Reading.Of(group.VwapSlippageBps, group.VwapSlippageStandardError)),
                ("Against the close", group => Reading.Of(group.CloseSlippageBps, group.CloseSlippageStandardError)),
                ("Spread", group => Reading.Of(group.SpreadBps, group.SpreadStandardError)),
                ("Over the expected cost", group => Reading.Of(group.ExcessCostBps, group.ExcessCostStandardError)),
            ],
            Remark = Differences,
            Row = group => new
            {
                Group = Name(group),
                group.Orders,
                group.Value,
                group.ShortfallBps,
                StandardError = group.ShortfallStandardError,
                OverTheRestBps = group.DifferenceBps,
                FalseDiscoveryRate = group.QValue,
                AgainstVwapBps = group.VwapSlippageBps,
                group.Status,
            },
        };

    private static string? Differences(List<ExecutionCost> groups)
    {
        int tested = groups.Count(group => group.QValue is not null);
        int differing = groups.Count(group => group.QValue <= FalseDiscoveryRate);
        return tested == 0 ? null : Words.Of($"At a false discovery rate of {Words.Percent(FalseDiscoveryRate)}, ")
            + Words.Of($"{differing:N0} of {Words.Count(tested, "group")} tested can be told from the rest.");
    }

    private static Figure DrawCurve(List<ImpactCurvePoint> points)
    {
        ImpactCurvePoint law = points[0];
        List<ImpactCurvePoint> drawn = points.FindAll(point => point.VolumeShare > 0);
        string orders = Words.Count(points.Sum(point => point.Orders), "order");
        string found = law.Exponent is null
            ? $"no exponent was fitted to {orders}."
            : $"over {orders}, impact goes with size to the power of "
            + $"{Reading.Of(law.Exponent, law.ExponentStandardError).Text("")}.";
        return new Figure(
            Phrases.Join(Words.Titled(law.Group, found), Phrases.Doubt(law.Status)),
            drawn.Count > 0 ? CurveChart(drawn) : null,
            Table.Of(points.Select(point => new
            {
                point.Orders,
                VolumePercent = 100 * point.VolumeShare,
                point.Impact,
                StandardError = point.ImpactStandardError,
                point.FittedImpact,
                point.ImpactBps,
            })));
    }

    private static Chart CurveChart(List<ImpactCurvePoint> points)
    {
        double[] places = points.Values(point => Math.Log10(point.VolumeShare));
        Scale axis = Decades.Axis("Share of a day's volume", places, share => Reading.Text(100 * share, "%"));
        var chart = new Chart(Words.Titled(points[0].Group, "impact against size"), axis);
        chart.Panel("Impact (daily volatilities)").Baseline(axis)
            .Line("Fitted power law", Palette.Vermilion, places, points.Values(point => point.FittedImpact), 1.6)
            .Estimates(
                "Mean", Palette.Blue, places,
                points.ConvertAll(point => Reading.Of(point.Impact, point.ImpactStandardError)));
        return chart;
    }
}
