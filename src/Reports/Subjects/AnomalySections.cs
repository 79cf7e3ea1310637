using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>What stood out, beside the history that it was compared with.</summary>
internal static class AnomalySections
{
    public static Section? Anomalies(List<MarketAnomaly> anomalies) => anomalies.Count == 0 ? null : new(
        "What was unusual",
        "Each finding is a day that its history makes improbable: a score of 6 is one day in a million. A finding "
        + "says what happened, and nothing of why.",
        Section.Largest(anomalies, one => one.Score, "finding", one => [Draw(one)], "with the highest scores")
            .Prepend(Overview([.. anomalies.OrderByDescending(one => one.Score)])));

    private static string Name(AnomalyKind kind) => Words.Heading($"{kind}").ToLowerInvariant();

    private static string Unit(AnomalyKind kind) => kind switch
    {
        AnomalyKind.Volatility or AnomalyKind.Spread or AnomalyKind.Jump or AnomalyKind.CloseReversal =>
            $"{Words.Heading($"{kind}")} (bps)",
        AnomalyKind.Imbalance => "Buys less sells (share)",
        AnomalyKind.Silence => "Silence (s)",
        AnomalyKind.MissingSymbol or AnomalyKind.MissingDay => "Trades",
        AnomalyKind.Patch => "Net volume",
        AnomalyKind.MemberShare or AnomalyKind.SelfTrading => "Share of the volume",
        _ => Words.Heading($"{kind}"),
    };

    private static Figure Overview(List<MarketAnomaly> ranked)
    {
        int days = ranked.DistinctBy(one => one.Date).Count();
        var kinds = ranked.GroupBy(one => one.Kind).OrderByDescending(kind => kind.Count()).ToList();
        var chart = new Chart("Findings by kind", Categories.Axis(kinds.Select(kind => Words.Heading($"{kind.Key}"))));
        chart.Panel("Findings", 180).Bars(("Findings", Palette.Blue, kinds.Select(kind => (double?)kind.Count())));
        MarketAnomaly first = ranked[0];
        string found = $"{Words.Count(ranked.Count, "finding")} on {Words.Count(days, "day")}. The most "
            + $"unusual is {(first.Symbol is null ? "that" : $"that of {first.Symbol}")} on "
            + $"{Phrases.Day(first.Date)}. {first.Explanation}";
        return new Figure(Phrases.Join(found, Caveats(first)), chart, Table.Of(ranked.Select(one => new
        {
            one.Symbol,
            one.Date,
            Kind = Name(one.Kind),
            one.Score,
            one.Explanation,
            one.Status,
        })));
    }

    private static Figure Draw(MarketAnomaly anomaly)
    {
        double[] history = Array.ConvertAll(
            Items(anomaly.History),
            text => double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : double.NaN);
        List<DateTime> dates = [.. Items(anomaly.HistoryDates).Select(
            text => DateTime.TryParse(text, CultureInfo.InvariantCulture, out DateTime date) ? date : (DateTime?)null)
            .OfType<DateTime>()];
        bool isDated = dates.Count > 0 && dates.Count == history.Length;
        double[] places = Categories.Places(history.Length + 1, first: 1);
        Axis axis = new Scale("Other symbols, in order of their values", 0, history.Length + 2, []);
        if (isDated)
        {
            (Func<DateTime, double> place, Func<Axis> timeline) = Timeline.Of([.. dates, anomaly.Date], null);
            places = [.. dates.Append(anomaly.Date).Select(place)];
            axis = timeline();
        }
        else
        {
            Array.Sort(history);
        }

        string title = Words.Titled(anomaly.Symbol, $"{Name(anomaly.Kind)} on {Phrases.Day(anomaly.Date)}");
        var chart = new Chart(title, axis);
        chart.Panel(Unit(anomaly.Kind), 200).Baseline(axis).Baseline(axis, anomaly.Usual, "Usual")
            .Dots(isDated ? "Earlier days" : "Other symbols", Palette.Blue, MarkerType.Circle, places[..^1], history,
                all: true)
            .Dots("Observed", Palette.Vermilion, MarkerType.Diamond, places[^1..], [anomaly.Observed], 6);
        return new Figure(
            Phrases.Join($"{title}.", anomaly.Explanation, Caveats(anomaly)), chart,
            Table.Of(history.Select((value, i) => new { Date = isDated ? dates[i] : (DateTime?)null, Value = value })))
        {
            Symbol = anomaly.Symbol,
        };
    }

    private static string Caveats(MarketAnomaly anomaly) => Phrases.Join(
        anomaly.Kind == AnomalyKind.Silence
            ? "A silence is judged by the trades that were due in it, so a short one can stand out at a busy time."
            : null,
        Phrases.Doubt(anomaly.Status));

    private static string[] Items(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
