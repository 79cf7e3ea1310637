namespace MarketMicro.Reports;

/// <summary>The impact of trades, the sources of variance, and the patterns of the day.</summary>
internal static class ImpactSections
{
    public static Section? Impact(List<PriceImpact> results) => results.Count == 0 ? null : new(
        "Price impact",
        "How far a large trade moves the price, in basis points (hundredths of a percent). The permanent part stays, "
        + "as it does when the trade carries information. The transitory part is gone by the next trade, and is the "
        + "cost of immediacy.",
        DrawImpact(results));

    public static Section? Patterns(List<IntradayPattern> bins) => bins.Count == 0 ? null : new(
        "Through the day",
        "How trading differs by the time of day. Dots are the values of each interval and lines are smoothed. A "
        + "volatility factor of 2 means price changes twice as large as usual, not counting jumps.",
        Section.Largest(
            bins.GroupBy(bin => bin.Symbol), symbol => symbol.Sum(bin => bin.Count), "symbol",
            symbol => [DrawPattern([.. symbol.OrderBy(bin => bin.TimeOfDay)])]));

    private static IEnumerable<Figure> DrawImpact(List<PriceImpact> results)
    {
        bool severalMethods = results.DistinctBy(result => result.Method).Count() > 1;
        string Name(PriceImpact result) => $"{result.Symbol} {(severalMethods ? result.Method : null)}".Trim();
        List<PriceImpact> Largest(Func<PriceImpact, double?> value) =>
            [.. results.Where(result => value(result) is not null).OrderByDescending(result => result.Count)
                .Take(Section.MostSubjects)];

        List<PriceImpact> sided = Largest(result => result.BuyPermanentBps ?? result.SellPermanentBps);
        var impact = new Chart(
            "Impact of a large trade",
            Scale.Categories([.. sided.SelectMany(r => (string[])[$"{Name(r)}\nbuy", $"{Name(r)}\nsell"])]));
        impact.Panel("Price move (bps)").Bars(
            ("Permanent", Palette.Blue, sided.SelectMany(r => (double?[])[r.BuyPermanentBps, r.SellPermanentBps])),
            ("Transitory", Palette.Orange,
                sided.SelectMany(r => (double?[])[r.BuyTransitoryBps, r.SellTransitoryBps])));
        yield return new Figure(
            sided is [{ BuyPermanentBps: { } buy, SellPermanentBps: { } sell } first, ..]
                ? Words.Titled(
                    Name(first),
                    $"a large buy moves the price by {Words.Number(buy, 2)} bps for good, and a large sell by "
                    + $"{Words.Number(sell, 2)} bps.")
                : "The impact could not be measured on both sides. The status says why.",
            sided.Count > 0 ? impact : null,
            Table.Of(results.Select(result => new
            {
                result.Symbol,
                result.Method,
                result.Count,
                result.TradeSize,
                result.BuyPermanentBps,
                result.BuyTransitoryBps,
                result.SellPermanentBps,
                result.SellTransitoryBps,
                result.Status,
            })));

        if (Largest(result => result.ContinuousPercent) is [_, ..] split)
        {
            var shares = new Chart(
                "Where the variance of returns comes from", Scale.Categories([.. split.Select(Name)]));
            shares.Panel("Share of variance (%)", 220)
                .Bars(("Microstructure", Palette.Orange, split.Select(result => result.MicrostructurePercent)),
                ("Continuous", Palette.Blue, split.Select(result => result.ContinuousPercent)),
                ("Jumps", Palette.Green, split.Select(result => result.JumpPercent)),
                ("Overnight", Palette.Purple, split.Select(result => result.OvernightPercent)));
            yield return new Figure(
                "Microstructure is the part of price changes that trading itself causes. The others are moves of the "
                + "fundamental value.",
                shares,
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
    }

    private static Figure DrawPattern(List<IntradayPattern> bins)
    {
        double[] hours = bins.Values(bin => bin.TimeOfDay.TotalHours);
        var chart = new Chart(Words.Titled(bins[0].Symbol, "patterns of the day"), Scale.Hours(hours));
        Draw("Volatility factor", bin => bin.VolatilityFactor, bin => bin.RawVolatilityFactor);
        Draw("Between trades (s)", bin => bin.DurationSeconds, bin => bin.RawDurationSeconds);
        Draw("Typical size", bin => Math.Exp(bin.LogSize ?? double.NaN), bin => Math.Exp(bin.RawLogSize ?? double.NaN));
        return new Figure(
            bins.MaxBy(bin => bin.VolatilityFactor) is { VolatilityFactor: { } factor } peak
                ? Words.Of($@"Volatility peaks at {peak.TimeOfDay:hh\:mm}, at {factor:0.0} times its usual level.")
                : "There are too few price changes for a pattern of volatility.",
            chart,
            Table.Of(bins.Select(bin => new
            {
                bin.TimeOfDay,
                bin.Count,
                bin.VolatilityFactor,
                bin.DurationSeconds,
                bin.LogSize,
                bin.LogValue,
                bin.Status,
            })));

        void Draw(string title, Func<IntradayPattern, double?> smooth, Func<IntradayPattern, double?> raw)
        {
            if (bins.Values(smooth).Known().Any())
            {
                chart.Panel(title, 130).Dots(null, Palette.Grey, OxyPlot.MarkerType.Circle, hours, bins.Values(raw), 2)
                    .Line(null, Palette.Blue, hours, bins.Values(smooth), 2);
            }
        }
    }
}
