namespace MarketMicro.Reports;

/// <summary>The impact of trades, the response of later prices, and the sources of variance.</summary>
internal static class ImpactSections
{
    private const string Rule = "that rest on the most trades";

    private static readonly (int Orders, Func<PriceImpact, (double? Bps, double? Error)> Of)[] Horizons =
    [
        (1, result => (result.Response1Bps, result.Response1StandardError)),
        (5, result => (result.Response5Bps, result.Response5StandardError)),
        (20, result => (result.Response20Bps, result.Response20StandardError)),
        (100, result => (result.Response100Bps, result.Response100StandardError)),
    ];

    private static readonly (string Name, OxyPlot.OxyColor Color, Func<PriceImpact, double?> Of)[] Shares =
    [
        ("Microstructure", Palette.Orange, result => result.MicrostructurePercent),
        ("Continuous", Palette.Blue, result => result.ContinuousPercent),
        ("Jumps", Palette.Green, result => result.JumpPercent),
        ("Overnight", Palette.Purple, result => result.OvernightPercent),
    ];

    public static Section? Impact(List<PriceImpact> results) => results.Count == 0 ? null : new(
        "Price impact",
        "How far a large trade moves the price, in basis points (hundredths of a percent). The permanent part stays, "
        + "as it does when the trade carries information. The transitory part is how far the trade's own price lies "
        + "from where the price settles: the cost of immediacy, or with the other sign a move still to come. The "
        + "response needs no model: it is where the price stands some orders after an unexpected one of typical size.",
        Draw([.. results.OrderByDescending(result => result.Count)]));

    private static IEnumerable<Figure> Draw(List<PriceImpact> results)
    {
        bool severalMethods = results.DistinctBy(result => result.Method).Count() > 1;
        string Name(PriceImpact result) => $"{result.Symbol} {(severalMethods ? result.Method : null)}".Trim();
        Choice Choose(Func<PriceImpact, double?> value)
        {
            List<PriceImpact> known = results.FindAll(result => value(result) is not null);
            List<PriceImpact> shown = [.. known.Take(Section.MostSubjects)];
            return new Choice(shown, Name, Phrases.Picked(shown.Count, known.Count, "estimate", Rule));
        }

        yield return DrawImpact(results, Choose(result => result.BuyPermanentBps ?? result.SellPermanentBps));
        if (Choose(result => result.Response1Bps) is { Shown.Count: > 0 } responses)
        {
            yield return DrawResponse(results, responses);
        }

        if (Choose(result => result.ContinuousPercent) is { Shown.Count: > 0 } split)
        {
            yield return DrawShares(results, split);
        }
    }

    private static Figure DrawImpact(List<PriceImpact> results, Choice choice)
    {
        List<PriceImpact> shown = choice.Shown;
        var chart = new Chart(
            "Impact of a large trade",
            Scale.Categories(
                [.. shown.Select(choice.Name).SelectMany(name => (string[])[$"{name}\nbuy", $"{name}\nsell"])]));
        chart.Panel("Price move (bps)").Bars(
            ("Permanent", Palette.Blue, shown.SelectMany(r => (double?[])[r.BuyPermanentBps, r.SellPermanentBps])),
            ("Transitory", Palette.Orange,
                shown.SelectMany(r => (double?[])[r.BuyTransitoryBps, r.SellTransitoryBps])));
        return new Figure(
            shown is [var first, ..]
                ? Words.Titled(choice.Name(first), Lasting(first)).Then(Phrases.Doubt(first.Status), choice.Remark)
                : "No permanent impact could be measured."
                    .Then(Phrases.Doubts(results.Select(result => result.Status), "result")),
            shown.Count > 0 ? chart : null,
            Table.Of(results.Select(result => new
            {
                result.Symbol,
                result.Method,
                Trades = result.Count,
                result.TradeSize,
                result.BuyPermanentBps,
                result.BuyTransitoryBps,
                result.SellPermanentBps,
                result.SellTransitoryBps,
                result.SettlingOrders,
                result.Status,
            })));
    }

    private static string Lasting(PriceImpact result)
    {
        string size = result.TradeSize is { } known ? $" of {Words.Number(known, 3)}" : "";
        return $"the lasting move after a buy{size} is "
            + $"{Estimate(result.BuyPermanentBps, result.BuyPermanentStandardError)}, and after such a sell "
            + $"{Estimate(result.SellPermanentBps, result.SellPermanentStandardError)}."
            + (result.SettlingOrders is { } orders ? $" It is read {Words.Count(orders, "order")} later." : "");
    }

    private static string Estimate(double? bps, double? error) => bps is null
        ? "unknown"
        : $"{Words.Number(bps.Value, 3)} bps"
            + (error is null ? "" : $" (standard error {Words.Number(error.Value, 2)})");

    private static Figure DrawResponse(List<PriceImpact> results, Choice choice)
    {
        var chart = new Chart(
            "Response of the price to an order",
            Scale.Categories([.. Horizons.Select(horizon => $"After {Words.Count(horizon.Orders, "order")}")]));
        Panel panel = chart.Panel("Move in its direction (bps)", 240).Level(0);
        foreach ((int index, PriceImpact result) in choice.Shown.Index())
        {
            double shift = 0.06 * (index - ((choice.Shown.Count - 1) / 2.0));
            double[] places = [.. Horizons.Select((_, place) => place + shift)];
            double[] moves = Horizons.Values(horizon => horizon.Of(result).Bps);
            double[] margins = Horizons.Values(horizon => 2 * horizon.Of(result).Error);
            panel.Boxes(
                    null, Palette.Of(index).Faint(),
                    from at in Enumerable.Range(0, places.Length)
                    where double.IsFinite(moves[at] + margins[at])
                    select (places[at] - 0.025, places[at] + 0.025, moves[at] - margins[at], moves[at] + margins[at]))
                .Line(choice.Name(result) is [_, ..] name ? name : null, Palette.Of(index), places, moves, 2);
        }

        PriceImpact first = choice.Shown[0];
        var last = Horizons.Last(horizon => horizon.Of(first).Bps is not null);
        return new Figure(
            Words.Titled(
                choice.Name(first),
                $"{Words.Count(last.Orders, "order")} after an unexpected order, the price has moved "
                + $"{Estimate(last.Of(first).Bps, last.Of(first).Error)} in its direction.")
            .Then("Pale bars reach two standard errors each way.", choice.Remark),
            chart,
            Table.Of(
                from result in results
                from horizon in Horizons
                let response = horizon.Of(result)
                where response.Bps is not null
                select new
                {
                    result.Symbol,
                    result.Method,
                    OrdersLater = horizon.Orders,
                    ResponseBps = response.Bps,
                    StandardErrorBps = response.Error,
                }));
    }

    private static Figure DrawShares(List<PriceImpact> results, Choice choice)
    {
        var chart = new Chart(
            "Where the variance of returns comes from", Scale.Categories([.. choice.Shown.Select(choice.Name)]));
        chart.Panel("Share of variance (%)", 220)
            .Bars([.. Shares.Select(share => (share.Name, share.Color, choice.Shown.Select(share.Of)))]);
        PriceImpact first = choice.Shown[0];
        string Share(double? percent) => Words.Percent((percent ?? 0) / 100);

        return new Figure(
            Words.Titled(
                choice.Name(first),
                $"order flow (microstructure) explains {Share(first.MicrostructurePercent)} of the variance of "
                + $"returns, ordinary steps and noise {Share(first.ContinuousPercent)}, jumps "
                + $"{Share(first.JumpPercent)} and nights {Share(first.OvernightPercent)}.")
            .Then("These jumps are the impact model's own, and may outnumber a list of price jumps.", choice.Remark),
            chart,
            Table.Of(results.Select(result => new
            {
                result.Symbol,
                result.Method,
                result.MicrostructurePercent,
                result.ContinuousPercent,
                result.JumpPercent,
                result.OvernightPercent,
                result.PermanentJumps,
                result.TransitoryJumps,
            })));
    }

    /// <summary>The results that a chart has room for, and what to say of the others.</summary>
    private sealed record Choice(List<PriceImpact> Shown, Func<PriceImpact, string> Name, string? Remark);
}
