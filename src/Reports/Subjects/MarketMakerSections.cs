using MarketMicro.Tapes;
using OxyPlot;
using Intervals = System.Linq.IGrouping<MarketMicro.TraderClass, MarketMicro.MarketMakerInterval>;

namespace MarketMicro.Reports;

/// <summary>How market makers trade through the day.</summary>
internal static class MarketMakerSections
{
    private const double Significance = 0.05;

    public static Section? Initiated(List<MarketMakerInterval> intervals) => intervals.Count == 0 ? null : new(
        "Market makers through the day",
        "A market maker who only supplies liquidity waits for others to trade. One who initiates trades that increase "
        + "its inventory is taking a position. Locals trade for themselves; duals also trade for customers. Every "
        + "trade has one initiator, so over all the members of a market the initiated share is one half.",
        Section.Largest(
            intervals.GroupBy(interval => interval.Symbol),
            symbol => symbol.Sum(interval => interval.Count),
            "symbol",
            symbol => [Draw([.. symbol])]));

    public static string Name(TraderClass kind) => kind == TraderClass.Unknown ? "Members" : $"{kind}s";

    private static Figure Draw(List<MarketMakerInterval> intervals)
    {
        static double? Middle(MarketMakerInterval interval) => (interval.Start + interval.End).TotalHours / 2;

        List<Intervals> classes = [.. intervals.OrderBy(interval => interval.Start).GroupBy(one => one.Class)];
        string title = Words.Titled(intervals[0].Symbol, "trades that market makers initiate");
        var chart = new Chart(title, Scale.Hours(intervals.Values(Middle)));
        Panel initiated = chart.Panel("Share initiated", 170);
        Panel increasing = chart.Panel("Initiated and increasing", 170);
        foreach (Intervals kind in classes)
        {
            double[] hours = kind.Values(Middle);
            OxyColor color = Palette.Of(classes.IndexOf(kind));
            double[] Usual(Func<MarketMakerInterval, double?> otherDays, Func<MarketMakerInterval, double?> allDays) =>
                kind.Values(kind.Any(interval => interval.EventInitiatedShare is not null) ? otherDays : allDays);

            initiated
                .Line(Name(kind), color, hours, Usual(one => one.OtherInitiatedShare, one => one.InitiatedShare), 2)
                .Line($"{Name(kind)}, events", color, hours, kind.Values(one => one.EventInitiatedShare), dashed: true);
            Mark(initiated, $"{Name(kind)}, p < 0.05", one => one.EventInitiatedShare, one => one.InitiatedPValue);
            increasing
                .Line(null, color, hours, Usual(one => one.OtherIncreasingShare, one => one.IncreasingShare), 2)
                .Line(null, color, hours, kind.Values(one => one.EventIncreasingShare), dashed: true);
            Mark(increasing, null, one => one.EventIncreasingShare, one => one.IncreasingPValue);

            void Mark(
                Panel panel, string? name, Func<MarketMakerInterval, double?> share,
                Func<MarketMakerInterval, double?> probability) => panel.Dots(
                    name, color, MarkerType.Circle, hours,
                    kind.Values(one => probability(one) < Significance ? share(one) : null), 4);
        }

        string? symbol = intervals[0].Symbol;
        string found = string.Join(' ', classes.Select(Finding))
            + " These are means over days, with each interval weighted by its trades."
            + (intervals.Exists(one => one.Status.Contains(SignOrigins.FromPrices, StringComparison.Ordinal))
                ? " The signs were guessed from prices."
                : "");
        return new Figure(Words.Titled(symbol, found), chart, Table.Of(intervals)) { Symbol = symbol };
    }

    private static string Name(Intervals kind) => Name(kind.Key);

    private static string Finding(Intervals kind)
    {
        string Mean(Func<MarketMakerInterval, double> share) =>
            Words.Percent(kind.Sum(one => one.Count * share(one)) / kind.Sum(one => one.Count));

        int tested = kind.Count(one => one.IncreasingPValue is not null);
        return $"{Name(kind)} initiate {Mean(one => one.InitiatedShare)} of their trades, and in "
            + $"{Mean(one => one.IncreasingShare)} they both initiate and add to their inventory."
            + (tested == 0
                ? ""
                : $" On event days the latter differs in {kind.Count(one => one.IncreasingPValue < Significance)} of "
                    + $"{Words.Count(tested, "interval")} (p < 0.05).");
    }
}
