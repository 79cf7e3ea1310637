using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Estimates as dots, with an upright stroke through each interval.</summary>
internal static class ErrorBars
{
    public const string Interval = "95% interval";

    /// <summary>Half a stroke's width, as a share of the axis.</summary>
    private const double Reach = 0.002;

    public static Panel Estimates(
        this Panel panel, string? name, OxyColor color, double[] places, IReadOnlyList<Reading> readings) =>
        panel.Intervals(places, readings, places[^1] - places[0] + 1)
            .Dots(name, color, MarkerType.Circle, places, readings.Values(one => one.Value), 4.5, all: true);

    /// <param name="length">That of the horizontal axis.</param>
    public static Panel Intervals(this Panel panel, double[] places, IReadOnlyList<Reading> readings, double length)
    {
        double[] widths = readings.Values(one => one.HasInterval ? one.Upper - one.Lower : null);
        double reach = Reach * length;
        return panel.Marks(Interval, Palette.Sky, Thinning.Extremes(places, widths)
            .Select(i => (places[i] - reach, places[i] + reach, readings[i].Lower, readings[i].Upper)));
    }
}
