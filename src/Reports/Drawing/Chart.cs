using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace MarketMicro.Reports;

/// <summary>Panels above one another over one horizontal axis, drawn as SVG.</summary>
internal sealed class Chart
{
    private const string Namespace = "http://www.w3.org/2000/svg";
    private const string Font = "Helvetica, Arial, sans-serif";
    private const int Width = 920;
    private const int Frame = 120;
    private const int Gap = 18;
    private const int LeftMargin = 88;
    private const int LettersInMargin = 7;
    private const int LetterWidth = 8;

    private readonly List<(Axis Axis, int Height)> _panels = [];
    private readonly PlotModel _model;

    public Chart(string title, Axis horizontal)
    {
        _model = new PlotModel
        {
            Title = Words.Printable(title),
            Culture = CultureInfo.InvariantCulture,
            TitleFontSize = 15,
            TextColor = Palette.Ink,
            PlotAreaBorderThickness = default,
            PlotMargins = Margins(LeftMargin),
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

    /// <summary>How finely long series are drawn. See <see cref="Thinning"/>.</summary>
    public int Buckets { get; init; } = Thinning.Buckets;

    /// <summary>Adds a panel below the others.</summary>
    /// <param name="title">What the vertical axis measures, with its unit.</param>
    public Panel Panel(string title, int height = 280, bool logarithmic = false)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Title = title;
        axis.Key = $"y{_panels.Count}";
        axis.MinimumPadding = axis.MaximumPadding = 0.04;
        axis.IntervalLength = 40;
        Add(axis, AxisPosition.Left);
        _panels.Add((axis, height));
        return new Panel(_model, axis, Buckets);
    }

    /// <param name="id">Keeps the chart's own ids apart from those of other charts on the page.</param>
    public string ToSvg(string id = "chart")
    {
        double total = _panels.Sum(panel => panel.Height + Gap) - Gap;
        double top = total;
        foreach ((Axis axis, int height) in _panels)
        {
            axis.StartPosition = (top - height) / total;
            axis.EndPosition = top / total;
            top -= height + Gap;
        }

        for (int index = 0; index < _model.Series.Count; index++)
        {
            _model.Series[index].ToolTip = Words.Of($"{index}");
        }

        ((IPlotModel)_model).Update(updateData: true);
        _panels.ForEach(panel => WidenIfFlat(panel.Axis));
        ((IPlotModel)_model).Update(updateData: false);
        SvgCanvas canvas = Render(id, total);

        // Only drawing settles the labels, and long ones would push their axis' title off the edge.
        if (_panels.Select(panel => LongestLabel(panel.Axis)).Max() - LettersInMargin is > 0 and int excess)
        {
            _model.PlotMargins = Margins(LeftMargin + (LetterWidth * excess));
            canvas = Render(id, total);
        }

        string size = Words.Of($"width=\"{Width}\" viewBox=\"0 0 {Width} {total + Frame}\"");
        return $"<svg xmlns=\"{Namespace}\" {size} role=\"img\" font-family=\"{Font}\" stroke-linejoin=\"bevel\" "
            + $"style=\"background:#fff\"><title>{Words.Escape(_model.Title)}</title>{canvas}</svg>";
    }

    /// <summary>The values for hovering and zooming. They are known once <see cref="ToSvg"/> has run.</summary>
    public string ToJson(bool isDetailed) => ChartData.Of(_model, isDetailed);

    private static OxyThickness Margins(double left) => new(left, 6, 28, 48);

    /// <summary>Values that differ only by rounding would get many labels that read alike.</summary>
    private static void WidenIfFlat(Axis axis)
    {
        double level = Math.Abs(axis.DataMaximum);
        if (axis.DataMaximum - axis.DataMinimum < 1e-9 * level)
        {
            axis.MinimumRange = level / 10;
        }
    }

    private static int LongestLabel(Axis axis)
    {
        axis.GetTickValues(out IList<double> labelled, out _, out _);
        return labelled.Select(value => axis.FormatValue(value).Length).DefaultIfEmpty().Max();
    }

    private SvgCanvas Render(string id, double height)
    {
        var canvas = new SvgCanvas(id);
        ((IPlotModel)_model).Render(canvas, new OxyRect(0, 0, Width, height + Frame));
        return canvas;
    }

    private void Add(Axis axis, AxisPosition position)
    {
        axis.Position = position;
        axis.ToolTip = axis.Key ?? "x";
        axis.LabelFormatter ??= value => Math.Abs(value) < 1e8 ? Words.Number(value, 8) : Words.Of($"{value:0.###e0}");
        axis.MajorGridlineStyle = axis.AxislineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = Palette.Grid;
        axis.AxislineColor = axis.TicklineColor = Palette.Grey;
        axis.MinorTickSize = 0;
        axis.AxisTitleDistance = 8;
        _model.Axes.Add(axis);
    }
}
