using MarketMicro.Tapes;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Silences and bursts on a timeline.</summary>
internal static class AlertSections
{
    /// <summary>On a longer calendar, a day would be narrower than its marks.</summary>
    private const int MostDays = 400;

    public static Section? Alerts(List<IntensityAlert> alerts, TimeZoneInfo? zone) => alerts.Count == 0 ? null : new(
        "Silences and bursts",
        "Each mark is an alert, at the moment it was raised. The higher it stands, the less likely it was by chance: "
        + "a rarity of 6 is one trade in a million. The table starts with the rarest.",
        Figures(alerts, zone));

    private static IEnumerable<Figure> Figures(List<IntensityAlert> alerts, TimeZoneInfo? zone)
    {
        var symbols = alerts.GroupBy(alert => alert.Symbol).ToList();
        IEnumerable<Figure> each = symbols.Count == 1 ? [] : Section.Largest(
            symbols, symbol => symbol.Max(Rarity), "symbol", symbol => [Draw([.. symbol], zone)],
            "with the least probable alerts");
        return each.Prepend(Draw(alerts, zone));
    }

    private static double Rarity(IntensityAlert alert) => -Math.Log10(Math.Clamp(alert.Probability, 1e-300, 0.5));

    private static string Name(IntensityAlertKind kind) => Words.Heading($"{kind}").ToLowerInvariant();

    private static Figure Draw(List<IntensityAlert> unordered, TimeZoneInfo? zone)
    {
        List<IntensityAlert> alerts = [.. unordered.OrderBy(alert => alert.Time)];
        int symbols = alerts.DistinctBy(alert => alert.Symbol).Count();
        string? symbol = symbols == 1 ? alerts[0].Symbol : null;
        IntensityAlert rarest = alerts.MinBy(alert => alert.Probability)!;
        string kinds = Phrases.List(alerts.GroupBy(alert => alert.Kind).OrderBy(kind => kind.Key)
            .Select(kind => Words.Count(kind.Count(), Name(kind.Key))));
        string found = $"{kinds}{(symbols > 1 ? $" in {Words.Count(symbols, "symbol")}" : "")}. The least probable is "
            + $"the {Name(rarest.Kind)}{(symbols > 1 ? $" of {rarest.Symbol}" : "")} that began "
            + $"{Phrases.When(rarest.Start, zone)}: it took {Phrases.Length(rarest.Observed)} of trading, where "
            + $"{Phrases.Length(rarest.Expected)} were expected.";
        Table table = Table.Of(alerts.OrderBy(alert => alert.Probability).Select(alert => new
        {
            alert.Symbol,
            alert.Kind,
            Start = alert.Start.OnClock(zone),
            Time = alert.Time.OnClock(zone),
            alert.Count,
            ObservedSeconds = alert.Observed,
            ExpectedSeconds = alert.Expected,
            alert.Probability,
        }));
        return new Figure(Words.Titled(symbol, found), Chart(symbol, alerts, zone), table) { Symbol = symbol };
    }

    private static Chart Chart(string? symbol, List<IntensityAlert> alerts, TimeZoneInfo? zone)
    {
        (Func<DateTime, double> place, Axis axis) =
            Calendar([.. alerts.SelectMany(alert => (DateTime[])[alert.Start, alert.Time])], zone);
        double[] places = alerts.Values(alert => place(alert.Time));
        double[] rarities = alerts.Values(alert => Rarity(alert));
        var chart = new Chart(Words.Titled(symbol, "alerts"), axis);

        // One halt may be a hundred times as high as all else. A logarithmic axis has no room for the line at 0.
        Panel panel = chart.Panel("Rarity", 220, logarithmic: rarities.Max() > 10 * rarities.Min()).Baseline(axis);
        Mark(IntensityAlertKind.Silence, Palette.Blue, Panel.DownTriangle);
        Mark(IntensityAlertKind.Burst, Palette.Vermilion, MarkerType.Triangle);
        Mark(IntensityAlertKind.OngoingSilence, Palette.Purple, MarkerType.Diamond);
        return chart;

        void Mark(IntensityAlertKind kind, OxyColor color, MarkerType shape) => panel.Dots(
            Words.Heading($"{kind}"), color, shape, places, rarities.Only(i => alerts[i].Kind == kind), 5, all: true);
    }

    /// <summary>
    /// Alerts are too few to show when the market is open. So every day from the first to the last gets the hours that
    /// any of them has, and a quiet week looks quiet.
    /// </summary>
    private static (Func<DateTime, double> Place, Axis Axis) Calendar(List<DateTime> times, TimeZoneInfo? zone)
    {
        List<DateTime> shown = times.ConvertAll(time => time.OnClock(zone));
        TimeSpan[] hours = [shown.Min(time => time.TimeOfDay), shown.Max(time => time.TimeOfDay)];
        DateTime first = shown.Min().Date;
        int length = (shown.Max().Date - first).Days + 1;
        IEnumerable<DateTime> days = length <= MostDays
            ? Enumerable.Range(0, length).Select(day => first.AddDays(day))
            : shown.Select(time => time.Date).Distinct();
        (Func<DateTime, double> place, Func<Axis> timeline) =
            Timeline.Of([.. from day in days from hour in hours select day + hour], null);
        Axis axis = timeline();
        axis.Title += length <= MostDays ? "" : ", as are days without alerts";
        return (time => place(time.OnClock(zone)), axis);
    }
}
