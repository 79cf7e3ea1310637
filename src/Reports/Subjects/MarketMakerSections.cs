using OxyPlot;
using Intervals = System.Linq.IGrouping<MarketMicro.TraderClass, MarketMicro.MarketMakerInterval>;

namespace MarketMicro.Reports;

/// <summary>How market makers trade through the day.</summary>
internal static class MarketMakerSections
{
    public static Section? Initiated(List<MarketMakerInterval> intervals) => intervals.Count == 0 ? null : new(
        "Market makers through the day",
        "A market maker who only supplies liquidity waits for others to trade. One who initiates trades that increase "
        + "its inventory is taking a position. Locals trade for themselves; duals also trade for customers.",
        Section.Largest(
            intervals.GroupBy(interval => interval.Symbol),
            symbol => symbol.Sum(interval => interval.Count),
            "symbol",
            symbol => [Draw([.. symbol])]));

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
            (double[] hours, OxyColor color) = (kind.Values(Middle), Palette.Of(classes.IndexOf(kind)));
            double[] Usual(Func<MarketMakerInterval, double?> otherDays, Func<MarketMakerInterval, double?> allDays) =>
                kind.Values(kind.Any(interval => interval.EventInitiatedShare is not null) ? otherDays : allDays);

            initiated
                .Line(Name(kind), color, hours, Usual(one => one.OtherInitiatedShare, one => one.InitiatedShare), 2)
                .Line($"{Name(kind)}, events", color, hours, kind.Values(one => one.EventInitiatedShare), dashed: true);
            increasing
                .Line(null, color, hours, Usual(one => one.OtherIncreasingShare, one => one.IncreasingShare), 2)
                .Line(null, color, hours, kind.Values(one => one.EventIncreasingShare), dashed: true);
        }

        return new Figure(string.Join(' ', classes.Select(Finding)), chart, Table.Of(intervals));
    }

    private static string Name(Intervals kind) => kind.Key == TraderClass.Unknown ? "Members" : $"{kind.Key}s";

    private static string Finding(Intervals kind)
    {
        string Mean(Func<MarketMakerInterval, double> share) =>
            Words.Percent(kind.Sum(one => one.Count * share(one)) / kind.Sum(one => one.Count));

        return $"{Name(kind)} initiate {Mean(one => one.InitiatedShare)} of their trades, and "
            + $"{Mean(one => one.IncreasingShare)} also increase inventory."
            + (kind.Key == TraderClass.Unknown
                ? " Over all members the first is half: a trade has one initiator."
                : "");
    }
}
