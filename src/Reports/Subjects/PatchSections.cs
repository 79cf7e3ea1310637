using OxyPlot.Axes;
using Patches = System.Linq.IGrouping<string?, MarketMicro.InventoryPatch>;

namespace MarketMicro.Reports;

/// <summary>What directed patches are like, over all members (Toth, Lillo and Farmer, Figures 8 to 11).</summary>
internal static class PatchSections
{
    private const int FewestPatches = 20;
    private const int Bins = 10;
    private const int Steps = 60;

    /// <summary>Where several runs split the same member, each patch's symbol gains the settings of its run.</summary>
    public static List<InventoryPatch> ByRun(List<InventoryPatch> patches) =>
        patches.GroupBy(patch => (patch.Symbol, patch.Trader)).Any(member => member.DistinctBy(Run).Count() > 1)
            ? patches.ConvertAll(patch => patch with { Symbol = $"{patch.Symbol} ({Run(patch)})".Trim() })
            : patches;

    public static Section? Comparisons(List<PatchComparison> members) => EstimateSections.Of(
        members, null, "Agreement of segmentations",
        "The Jaccard index is 1 for the same patches, and 0 for nothing in common. The local one counts the member's "
        + "own trades, and the global one those of the market.",
        new Quantity<PatchComparison>("local Jaccard index", "", member => Reading.Of(member.LocalJaccard))
        {
            Kind = "agreement",
            Sample = member => new(member.Symbol, member.ReferenceCount, member.Status)
            {
                Name = $"{member.Symbol} {member.Trader}".Trim() is [_, ..] name ? name : null,
            },
            Noun = "member",
            Period = "run",
            Sizes = "reference patches",
            Levels = [(null, 0), ("The same patches", 1)],
            Beside =
            [
                ("Global Jaccard index", member => Reading.Of(member.GlobalJaccard)),
                ("Nesting", member => Reading.Of(member.Nesting)),
            ],
            Row = member => member,
        });

    public static Section? Distributions(List<InventoryPatch> patches)
    {
        List<Patches> symbols = [.. patches.Where(patch => patch.IsDirected).GroupBy(patch => patch.Symbol)
            .OrderByDescending(symbol => symbol.Count())];
        return symbols.Count == 0 || symbols[0].Count() < FewestPatches ? null : new(
            "What hidden orders are like",
            "The directed patches of all members together. The participation rate is the member's share of the "
            + "market's volume during its patch. The market-order share is the part of its trades that it initiated.",
            Draw(symbols));
    }

    private static string Run(InventoryPatch patch) =>
        patch.Provenance?.Settings is [_, ..] settings ? settings : "defaults";

    private static IEnumerable<Figure> Draw(List<Patches> symbols)
    {
        List<Patches> shown = [.. symbols.Take(Section.MostSubjects)];
        Patches first = shown[0];
        string? choice = Phrases.Picked(shown.Count, symbols.Count, "symbol", "with the most directed patches");
        yield return new Figure(
            Words.Titled(
                first.Key,
                $"{Words.Count(first.Count(), "directed patch", "directed patches")} have "
                + $"{Words.Number(first.Average(patch => patch.TradeCount), 3)} trades on average, and the longest "
                + Words.Of($"has {first.Max(patch => patch.TradeCount):N0}.")).Then(choice),
            Lengths(shown, "Lengths of patches", "Trades in the patch", _ => 1),
            Table.Of(symbols.Select(symbol => new
            {
                Symbol = symbol.Key,
                Patches = symbol.Count(),
                MeanTrades = symbol.Average(patch => patch.TradeCount),
                MeanMarketTrades = symbol.Average(patch => patch.Length),
                MeanParticipationRate = symbol.Average(patch => patch.ParticipationRate),
                MeanMarketOrderShare = symbol.Average(patch => patch.MarketOrderShare),
            })));

        foreach (Figure figure in Shares(shown, "participation rate", patch => patch.ParticipationRate, choice)
            .Concat(Shares(shown, "market-order share", patch => patch.MarketOrderShare, choice)))
        {
            yield return figure;
        }

        if (shown.Count > 1)
        {
            static double Mean(Patches symbol) => symbol.Average(patch => patch.TradeCount);

            yield return new Figure(
                $"The same lengths over their means, which run from {Words.Number(shown.Min(Mean), 3)} to "
                + $"{Words.Number(shown.Max(Mean), 3)} trades. Curves that coincide differ only in scale.".Then(choice),
                Lengths(shown, "Lengths of patches, rescaled", "Trades in the patch over their mean", Mean),
                Table.Of(shown.Select(symbol => new { Symbol = symbol.Key, MeanTrades = Mean(symbol) })));
        }
    }

    private static Chart Lengths(List<Patches> symbols, string title, string axis, Func<Patches, double> unit)
    {
        var chart = new Chart(title, new LogarithmicAxis { Title = axis });
        Panel panel = chart.Panel("Share at least so long", 240, logarithmic: true);
        foreach ((int index, Patches symbol) in symbols.Index())
        {
            double[] lengths = symbol.Values(patch => patch.TradeCount);
            double least = lengths.Min();
            double range = lengths.Max() / least;
            double scale = unit(symbol);
            double[] steps = [.. Enumerable.Range(0, Steps + 1)
                .Select(step => Math.Round(least * Math.Pow(range, (double)step / Steps))).Distinct()];
            panel.Line(
                symbol.Key, Palette.Of(index), steps.Values(step => step / scale),
                steps.Values(step => (double)lengths.Count(length => length >= step) / lengths.Length), 2);
        }

        return chart;
    }

    private static IEnumerable<Figure> Shares(
        List<Patches> symbols, string name, Func<InventoryPatch, double?> share, string? choice)
    {
        if (symbols.Find(symbol => symbol.Values(share).Known().Any()) is not { } first)
        {
            yield break;
        }

        var bins = (
            from symbol in symbols
            let values = symbol.Values(share).Known().ToArray()
            where values.Length > 0
            from bin in Enumerable.Range(0, Bins)
            let count = values.Count(value => Math.Min(Bins - 1, (int)(value * Bins)) == bin)
            select new
            {
                Symbol = symbol.Key,
                From = (double)bin / Bins,
                To = (bin + 1.0) / Bins,
                PatchesPercent = 100.0 * count / values.Length,
            }).ToList();
        var chart = new Chart(
            $"Patches by {name}", new LinearAxis { Title = Words.Titled(null, name), Minimum = 0, Maximum = 1 });
        Panel panel = chart.Panel("Patches (%)", 200);
        double width = 0.9 / Bins / symbols.Count;
        foreach ((int index, Patches symbol) in symbols.Index())
        {
            panel.Boxes(
                symbol.Key, Palette.Of(index),
                from bin in bins
                where bin.Symbol == symbol.Key
                let left = bin.From + (0.05 / Bins) + (index * width)
                select (left, left + width, 0.0, bin.PatchesPercent));
        }

        yield return new Figure(
            Words.Titled(first.Key, $"the mean {name} is {Words.Percent(first.Values(share).Known().Average())}.")
                .Then(choice),
            chart,
            Table.Of(bins));
    }
}
