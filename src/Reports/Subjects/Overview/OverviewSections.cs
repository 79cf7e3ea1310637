using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>Trades as they are: the symbols ranked, and each of them.</summary>
internal static class OverviewSections
{
    /// <param name="isAnalysed">Whether another section draws these trades.</param>
    public static Section? Trades(List<Series> symbols, Func<Series, bool> isAnalysed)
    {
        if (symbols.Count == 0)
        {
            return null;
        }

        List<TradeDigest> ranked =
            [.. symbols.OrderByDescending(trades => trades.Count).Select(trades => new TradeDigest(trades))];
        IEnumerable<Figure> each =
            from one in ranked.Take(Table.MostRows).Index()
            let figure = SymbolOverview.Prices(one.Item, isFolded: one.Index >= Section.MostSubjects)
            select figure with { IsBackground = isAnalysed(one.Item.Trades) };
        Figure?[] figures = ranked is [var only]
            ? [.. each, SymbolOverview.Largest(only)]
            : [Market(ranked), .. each, Rest(ranked.Count)];
        return new Section(
            "Overview",
            "A change runs from the first trade to the last, and a mean price is weighted by size (VWAP). A long "
            + "series is thinned to the highest and lowest price of each stretch, so no extreme is lost.",
            figures.OfType<Figure>());
    }

    private static Figure Market(List<TradeDigest> ranked)
    {
        long total = ranked.Sum(digest => (long)digest.Trades.Count);
        string found = $"{Words.Count(total, "trade")} in {Words.Count(ranked.Count, "symbol")}. The most traded is "
            + $"{Name(ranked[0])}, with {Words.Percent((double)ranked[0].Trades.Count / total)} of the trades.";
        Table table = Table.Of(ranked.Select((digest, rank) => new
        {
            digest.Trades.Symbol,
            Rank = rank + 1,
            Trades = digest.Trades.Count,
            digest.Volume,
            Value = digest.Volume * digest.Vwap,
            digest.ChangePercent,
            FirstPrice = digest.First,
            LowestPrice = digest.Low,
            HighestPrice = digest.High,
            LastPrice = digest.Last,
        }));
        Chart? chart = ranked.Count > Section.MostSubjects ? Chart(ranked) : null;
        return new Figure($"{found} {Moves(ranked)}", chart, table with { IsIndex = true }) { IsBackground = true };
    }

    private static string Moves(List<TradeDigest> all)
    {
        List<TradeDigest> rose = all.FindAll(digest => digest.Last > digest.First);
        List<TradeDigest> fell = all.FindAll(digest => digest.Last < digest.First);
        return Phrases.Join(
            Words.Of($"From first trade to last, {rose.Count:N0} rose, {fell.Count:N0} fell and ")
            + Words.Of($"{all.Count(digest => digest.Last == digest.First):N0} did not change."),
            Most("rose", rose), Most("fell", fell));

        static string? Most(string verb, List<TradeDigest> moved) =>
            moved.Where(one => double.IsFinite(one.ChangePercent)).MaxBy(one => Math.Abs(one.ChangePercent)) is { } most
                ? $"{Name(most)} {verb} most ({SymbolOverview.Change(most.ChangePercent)} in "
                + $"{Words.Count(most.Trades.Count, "trade")})."
                : null;
    }

    private static Chart Chart(List<TradeDigest> ranked)
    {
        List<TradeDigest> shown = [.. ranked.Take(Categories.Most)];
        var chart = new Chart(
            Words.Of($"The {shown.Count} of {Words.Count(ranked.Count, "symbol")} with the most trades"),
            Categories.Axis(shown.Select(Name)));
        chart.Panel("Trades", 130).Bars(("Trades", Palette.Grey, shown.Select(one => (double?)one.Trades.Count)));
        chart.Panel("Change (%)", 130)
            .Bars(("Change (%)", Palette.Blue, shown.Select(one => one.ChangePercent.OrNull())));
        return chart;
    }

    private static Figure? Rest(int count) => count <= Section.MostSubjects ? null : Figure.Note(
        $"Those are the {Section.MostSubjects} symbols with the most trades. " + (count <= Table.MostRows
            ? "The others follow in that order: open one to see it."
            : Words.Of($"The next {Table.MostRows - Section.MostSubjects} follow in that order, which leaves out ")
            + Words.Of($"{count - Table.MostRows:N0}.")));

    private static string Name(TradeDigest digest) => digest.Trades.Symbol ?? "(no symbol)";
}
