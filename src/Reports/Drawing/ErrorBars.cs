using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Estimates as dots, with an upright line through each interval.</summary>
internal static class ErrorBars
{
    public static Panel Estimates(
        this Panel panel, string? name, OxyColor color, double[] places, IReadOnlyList<Reading> readings)
    {
        foreach ((double place, Reading reading) in places.Zip(readings).Where(one => one.Second.HasInterval))
        {
            panel.Line(null, color, [place, place], [reading.Lower, reading.Upper], 1.6);
        }

        return panel.Dots(name, color, MarkerType.Circle, places, readings.Values(one => one.Value), 4.5, all: true);
    }

    /// <summary>A level to compare with. Unlike <see cref="Panel.Level"/>, it makes the axis reach it.</summary>
    public static Panel Baseline(this Panel panel, double from, double to, double level = 0, string? name = null) =>
        panel.Line(name, Palette.Grey, [from, to], [level, level], 1, dashed: name is not null);
}
