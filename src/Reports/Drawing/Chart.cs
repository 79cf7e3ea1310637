using System.Globalization;
using System.Text.RegularExpressions;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace MarketMicro.Reports;

/// <summary>Panels above one another over one horizontal axis, drawn as SVG.</summary>
internal sealed partial class Chart
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const int Width = 920;
    private const int Frame = 120;
    private const int Gap = 18;

    private readonly List<(Axis Axis, int Height)> _panels = [];
    private readonly PlotModel _model;

    public Chart(string title, Axis horizontal)
    {
        _model = new PlotModel
        {
            Title = Words.Printable(title),
            Culture = CultureInfo.InvariantCulture,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            TitleFontSize = 15,
            TextColor = Palette.Ink,
            PlotAreaBorderThickness = default,
            PlotMargins = new OxyThickness(88, 6, 28, 48),
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendPadding = 2,
                    LegendMargin = 4,
                },
            },
        };
        Add(horizontal, AxisPosition.Bottom);
    }

    /// <summary>Adds a panel below the others.</summary>
    /// <param name="title">What the vertical axis measures, with its unit.</param>
    public Panel Panel(string title, int height = 280, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        (axis.Title, axis.Key, axis.MinimumPadding, axis.MaximumPadding) = (title, $"y{_panels.Count}", 0.04, 0.04);
        axis.IntervalLength = 40;
        Add(axis, AxisPosition.Left);
        _panels.Add((axis, height));
        return new Panel(_model, axis);
    }

    /// <param name="id">Keeps the chart's own ids apart from those of other charts on the page.</param>
    public string ToSvg(string id = "chart")
    {
        double total = _panels.Sum(panel => panel.Height + Gap) - Gap;
        double top = total;
        foreach ((Axis axis, int height) in _panels)
        {
            (axis.StartPosition, axis.EndPosition) = ((top - height) / total, top / total);
            top -= height + Gap;
        }

        string svg = SvgExporter.ExportToString(_model, Width, total + Frame, isDocument: false, new TextRuler());
        string marks = Tag().Replace(
            svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..],
            tag => ClipId().Replace(Coordinate().Replace(tag.Value, "$1"), $"{id}-"));
        string size = Words.Of($"width=\"{Width}\" viewBox=\"0 0 {Width} {total + Frame}\"");
        return $"<svg xmlns=\"{Namespace}\" {size} role=\"img\"><title>{Words.Escape(_model.Title)}</title>{marks}";
    }

    [GeneratedRegex("<(polyline|polygon|ellipse|line|clipPath|g) [^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"clipPath(?=\d)")]
    private static partial Regex ClipId();

    // A tenth of a pixel is exact enough, and the digits beyond it are a third of the page.
    [GeneratedRegex(@"(?<!:\d*)(\d+\.\d)\d+")]
    private static partial Regex Coordinate();

    private void Add(Axis axis, AxisPosition position)
    {
        axis.Position = position;
        axis.LabelFormatter ??= value => Math.Abs(value) < 1e8 ? Words.Number(value, 8) : Words.Of($"{value:0.###e0}");
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, Palette.Grid);
        (axis.AxislineStyle, axis.AxislineColor, axis.TicklineColor) = (LineStyle.Solid, Palette.Grey, Palette.Grey);
        (axis.MinorTickSize, axis.AxisTitleDistance) = (0, 8);
        _model.Axes.Add(axis);
    }
}
