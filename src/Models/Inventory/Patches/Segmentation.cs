namespace MarketMicro.Inventory;

/// <summary>Cuts a flow into patches. Every method looks at the whole flow, the future included.</summary>
internal static class Segmentation
{
    /// <summary>The rising steps at which patches meet, from 0 to the flow's length.</summary>
    /// <param name="orders">The same flow by orders. By default each of its trades is one.</param>
    public static List<int> Bounds(
        Flow flow, PatchSettings settings, CancellationToken cancellation, OrderFlow? orders = null)
    {
        if (flow.Count == 0)
        {
            return [0, flow.Length];
        }

        List<int> bounds = settings.Method switch
        {
            PatchMethod.Order =>
                ByOrders(orders ?? new OrderFlow(flow, flow.Steps, flow.Steps, flow.Length), settings, cancellation),
            PatchMethod.Likelihood => LikelihoodSearch.Bounds(flow, settings.Significance, cancellation),
            PatchMethod.Local =>
                InMarketTime(flow, TTest.Bounds(flow.InLocalTime(), settings.Significance, cancellation)),
            _ => TTest.Bounds(flow, settings.Significance, cancellation),
        };
        return settings.Method is PatchMethod.Likelihood or PatchMethod.Composite
            ? RateTest.Refine(flow, bounds, settings, cancellation)
            : bounds;
    }

    private static List<int> ByOrders(OrderFlow orders, PatchSettings settings, CancellationToken cancellation)
    {
        List<int> bounds = LikelihoodSearch.Bounds(orders.Flow, settings.Significance, cancellation);
        bounds = RateTest.Refine(orders.Flow, bounds, settings, cancellation, orders.WaitAfter);
        bounds = SizeTest.Refine(orders.Flow, bounds, settings.Significance, cancellation);
        return Flurries.Absorb(orders.Flow, bounds, settings).ConvertAll(orders.TradeAt);
    }

    /// <summary>A patch of local time runs from its first trade to its last. The rest is inactive.</summary>
    private static List<int> InMarketTime(Flow flow, List<int> local) =>
    [
        .. local.Zip(local.Skip(1))
            .SelectMany(patch => new[] { flow.Steps[patch.First], flow.Steps[patch.Second - 1] + 1 })
            .Prepend(0)
            .Append(flow.Length)
            .Distinct(),
    ];
}
