using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Silences and bursts on a timeline.</summary>
internal static class AlertSections
{
    public static Section? Alerts(List<IntensityAlert> alerts, TimeZoneInfo? zone) => alerts.Count == 0 ? null : new(
        "Silences and bursts",
        "Each mark is an alert, at the moment it was raised. The higher it stands, the less likely it was by chance: "
        + "a rarity of 6 is one trade in a million. The table starts with the rarest.",
        alerts.GroupBy(alert => alert.Symbol).ToList() is { Count: > 1 } symbols
            ? Section.Largest(
                    symbols, symbol => symbol.Count(), "symbol", symbol => [Draw([.. symbol], zone)],
                    "with the most alerts")
                .Prepend(Draw(alerts, zone))
            : [Draw(alerts, zone)]);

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
        // Alerts are too few to show when the market is open, so every day gets the hours that any of them has.
        List<DateTime> times = [.. alerts.SelectMany(alert => (DateTime[])[alert.Start, alert.Time])];
        TimeSpan first = times.Min(time => time.OnClock(zone).TimeOfDay);
        TimeSpan last = times.Max(time => time.OnClock(zone).TimeOfDay);
        (Func<DateTime, double> place, Func<Axis> axis) = Timeline.Of(
            [.. times.SelectMany(time => ((TimeSpan[])[first, last])
                .Select(hour => time + (hour - time.OnClock(zone).TimeOfDay)))],
            zone);

        double[] places = alerts.Values(alert => place(alert.Time));
        double[] rarities = alerts.Values(alert => Rarity(alert));
        var chart = new Chart(Words.Titled(symbol, "alerts"), axis());
        Panel panel = chart.Panel("Rarity", 220, logarithmic: rarities.Max() > 10 * rarities.Min());
        Mark(IntensityAlertKind.Silence, Palette.Blue, Panel.DownTriangle);
        Mark(IntensityAlertKind.Burst, Palette.Vermilion, MarkerType.Triangle);
        Mark(IntensityAlertKind.OngoingSilence, Palette.Purple, MarkerType.Diamond);
        return chart;

        void Mark(IntensityAlertKind kind, OxyColor color, MarkerType shape) => panel.Dots(
            Words.Heading($"{kind}"), color, shape, places, rarities.Only(i => alerts[i].Kind == kind), 5, all: true);
    }
}
