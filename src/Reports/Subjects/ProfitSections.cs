using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>What market makers earn, against how they trade.</summary>
internal static class ProfitSections
{
    public static Section? Traders(List<MarketMakerDay> days) => days.Count == 0 ? null : new(
        "Market makers by trader",
        "Each dot is one trader over all its days: the share of its own trades that it initiated, and its profit with "
        + "each day's closing inventory valued at the settlement price. Where accounts are not told apart, a broker's "
        + "profit is mostly its customers'.",
        Section.Largest(
            days.GroupBy(day => day.Symbol), symbol => symbol.Sum(day => day.Count), "symbol",
            symbol => [DrawTraders(symbol.Key, [.. symbol])]));

    public static Section? Quartiles(List<MarketMakerProfit> groups) => groups.Count == 0 ? null : new(
        "Market makers' profits",
        "Traders' days are sorted into quarters by how often they initiated trades that increased their inventory. A "
        + "dot is the median profit for each contract traded round trip, and its bar holds the middle half.",
        Section.Largest(
            groups.GroupBy(group => group.Symbol), symbol => symbol.Sum(group => group.Count), "symbol",
            symbol => [DrawQuartiles(symbol.Key, [.. symbol])], "with the most traders' days"));

    private static Figure DrawTraders(string? symbol, List<MarketMakerDay> days)
    {
        List<Total> traders =
            [.. days.GroupBy(day => day.Trader).Select(Total.Of).OrderByDescending(trader => trader.Profit)];
        List<Total> drawn =
            [.. traders.Where(one => one.InitiatedShare is not null).OrderBy(one => one.InitiatedShare)];
        var axis = new LinearAxis { Title = "Share of its trades that it initiated", Minimum = -0.02, Maximum = 1.02 };
        var chart = new Chart(Words.Titled(symbol, "profit against initiative"), axis);
        chart.Panel("Profit").Baseline(axis).Dots(
            null, Palette.Blue, MarkerType.Circle, drawn.Values(one => one.InitiatedShare),
            drawn.Values(one => one.Profit), all: true);
        string found = $"{Phrases.Over(days.Select(day => day.Date))}, "
            + Words.Of($"{traders.Count(one => one.Profit > 0):N0} of {Words.Count(traders.Count, "trader")} gained. ")
            + $"Profits run from {Of(traders[^1])} to {Of(traders[0])}.";
        return new Figure(
            Words.Titled(symbol, found).Then(Phrases.Doubts(days.Select(day => day.Status), "result")),
            drawn.Count > 0 ? chart : null, Table.Of(traders))
        {
            Symbol = symbol,
        };

        static string Of(Total trader) => $"{Words.Number(trader.Profit)} for trader {trader.Trader}";
    }

    private static Figure DrawQuartiles(string? symbol, List<MarketMakerProfit> groups)
    {
        List<List<MarketMakerProfit>> kinds =
        [
            .. groups.Where(group => group.Median is not null).OrderBy(group => group.Quartile).GroupBy(Name)
                .Select(kind => kind.ToList()).OrderByDescending(kind => kind.Sum(group => group.Count)),
        ];
        Scale axis = Categories.Axis(["Lowest quarter", "Second", "Third", "Highest quarter"]);
        var chart = new Chart(Words.Titled(symbol, "profit by initiative"), axis);
        Panel panel = chart.Panel("Profit for each contract").Baseline(axis);
        foreach ((int index, List<MarketMakerProfit> kind) in kinds.Index())
        {
            double[] places = kind.Values(group => group.Quartile - 1 + (0.1 * (index - ((kinds.Count - 1) / 2.0))));
            panel.Boxes(null, Palette.Of(index).Faint(), kind.Zip(places, (group, place) =>
                    (place - 0.04, place + 0.04, group.LowerQuartile!.Value, group.UpperQuartile!.Value)))
                .Dots(Name(kind[0]), Palette.Of(index), MarkerType.Circle, places, kind.Values(one => one.Median), 4);
        }

        string found = kinds is [var most, ..]
            ? $"for {Name(most[0]).ToLowerInvariant()}, the median profit for each contract is "
            + $"{Phrases.List(((MarketMakerProfit[])[most[0], most[^1]]).Distinct().Select(Median))}."
            : "no group has a profit.";
        return new Figure(
            Words.Titled(symbol, found).Then(Phrases.Doubts(groups.Select(group => group.Status), "group")),
            kinds.Count > 0 ? chart : null, Table.Of(groups))
        {
            Symbol = symbol,
        };

        static string Median(MarketMakerProfit group) =>
            Words.Of($"{Words.Number(group.Median!.Value, 3)} in quarter {group.Quartile}");
    }

    private static string Name(MarketMakerProfit group) => MarketMakerSections.Name(group.Class)
        + group.IsEventDay switch { true => " on event days", false => " on other days", null => "" };

    private sealed record Total(string Trader, int Days, int Trades, double? InitiatedShare, double Profit)
    {
        public static Total Of(IGrouping<string, MarketMakerDay> days) => new(
            days.Key,
            days.Count(),
            days.Sum(day => day.Count),
            (days.Sum(day => day.Count * day.InitiatedShare ?? 0)
                / days.Sum(day => day.InitiatedShare is null ? 0 : day.Count)).OrNull(),
            days.Sum(day => day.Profit));
    }
}
