using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Levels to compare with. Unlike <see cref="Panel.Level"/>, they make the vertical axis reach them.</summary>
internal static class Baselines
{
    /// <summary>The line's ends lie out of view, so that a hovering reader is not shown them as values.</summary>
    /// <param name="across">The horizontal axis, whose range must be fixed.</param>
    public static Panel Baseline(this Panel panel, Axis across, double level = 0, string? name = null)
    {
        double length = across.Maximum - across.Minimum;
        double[] ends = [across.Minimum - length, across.Maximum + length];
        return panel.Line(name, Palette.Grey, ends, [level, level], 1, dashed: name is not null);
    }
}
