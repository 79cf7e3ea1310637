using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>Segments a member's flow and describes each patch (Toth, Lillo and Farmer, section 4).</summary>
internal static class PatchFinder
{
    /// <summary>The whole partition, in time order.</summary>
    public static IEnumerable<InventoryPatch> Split(
        Member member, PatchSettings settings, CancellationToken cancellation)
    {
        var flow = Flow.Of(member);
        var orders = OrderFlow.Of(flow, member.Market.OrderClock);
        List<int> bounds = Segmentation.Bounds(flow, settings, cancellation, orders);
        return bounds.Zip(bounds.Skip(1), (start, end) => Describe(member, flow, orders, start, end, settings));
    }

    private static InventoryPatch Describe(
        Member member, Flow flow, OrderFlow orders, int start, int end, PatchSettings settings)
    {
        Market market = member.Market;
        int first = flow.CountBefore(start);
        int last = flow.CountBefore(end);
        (int firstOrder, int endOrder) = orders.Within(start, end);
        int orderCount = first == last ? 0 : endOrder - firstOrder;
        var book = default(Book);
        for (int trade = first; trade < last; trade++)
        {
            book.Add(market, flow.Steps[trade], flow.Side(trade));
        }

        IEnumerable<int> rows = new ArraySegment<int>(flow.Steps, first, last - first).Select(market.Trades.Row);
        double opening = market.Price(start);
        double change = Decimals.Difference(market.Price(end - 1), opening);
        double move = book.Net == 0 ? double.NaN : (Math.Sign(book.Net) * change) + 0.0; // Adding 0 turns -0 into 0.
        return new InventoryPatch
        {
            Symbol = market.Symbol,
            Source = market.Source(start, end),
            Trader = member.Name,
            Start = market.Trades.Time(start),
            End = market.Trades.Time(end - 1),
            FirstIndex = start,
            LastIndex = end - 1,
            TradesBefore = first,
            TradeCount = book.Count,
            OrderCount = orderCount,
            Evidence = PatchEvidence.Of(orders.Flow, firstOrder, endOrder, Math.Sign(book.Net)),
            IsDirected = book.Count >= settings.MinimumTrades
                && orderCount >= settings.MinimumOrders
                && Decimals.Snap(book.RoundTrips / book.Volume) >= settings.MinimumShare,
            Volume = book.Volume,
            NetVolume = book.Net,
            ParticipationRate = Math.Min(1, book.Volume / market.Volume(start, end)).OrNull(),
            MarketOrderShare = book.InitiatedShare,
            AveragePrice = book.AveragePrice,
            PriceMove = move.OrNull(),
            PriceMoveBps = (Units.BasisPoints * move / Math.Abs(opening)).OrNull(),
            Status = book.Count == 0 ? InventoryStatuses.Inactive
                : book.Net == 0 ? InventoryStatuses.NoDirection
                : book.AveragePrice is null || !double.IsFinite(move / opening) ? InventoryStatuses.NoPrices
                : book.InitiatedShare is null ? InventoryStatuses.NoSigns
                : SignOrigins.Qualify(Statuses.Ok, market.Trades.Tape.HasGuessedSigns(rows)),
        };
    }
}
