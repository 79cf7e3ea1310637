using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace MarketMicro.Reports;

/// <summary>One vertical axis of a chart and what is drawn against it. A series with a name is in the legend.</summary>
internal sealed class Panel(PlotModel model, Axis axis, int buckets)
{
    /// <summary>The library has only the triangle that points up.</summary>
    public const MarkerType DownTriangle = MarkerType.Custom;

    /// <summary>Fixes the axis from 0 to 1.</summary>
    public Panel ForShares()
    {
        axis.Minimum = -0.04;
        axis.Maximum = 1.04;
        axis.MajorStep = 0.25;
        return this;
    }

    public Panel Line(
        string? name, OxyColor color, double[] places, double[] values, double thickness = 1.3, bool dashed = false)
    {
        var line = new LineSeries { Color = color, StrokeThickness = thickness, Dashes = dashed ? [5, 4] : null };
        IEnumerable<DataPoint> Points(int count) => Thinning.Extremes(places, Drawable(values), count)
            .Select(index => new DataPoint(places[index], values[index]));

        line.Points.AddRange(Points(buckets));
        line.Tag = new ChartData.Detail(Points(Thinning.FineBuckets));
        line.MarkerType = line.Points.Count == 1 ? MarkerType.Circle : MarkerType.None;
        line.MarkerFill = color;
        return Add(line, name, line.Points.Count);
    }

    /// <summary>A line through the means of neighbours, for values whose extremes would fill the panel.</summary>
    public Panel MeanLine(string? name, OxyColor color, double[] places, double[] values, bool dashed = false)
    {
        List<List<int>> groups = [.. Thinning.Groups(places, values, buckets / 2)];
        double[] Means(double[] of) => [.. groups.Select(group => group.Average(index => of[index]))];
        return Line(name, color, Means(places), Means(values), dashed: dashed);
    }

    /// <param name="all">Whether every point matters, and not only the extremes of a long series.</param>
    public Panel Dots(
        string? name, OxyColor color, MarkerType shape, double[] places, double[] values, double size = 3,
        bool all = false)
    {
        var dots =
            new ScatterSeries { MarkerType = shape, MarkerFill = color, MarkerSize = size, MarkerStrokeThickness = 0 };
        if (shape == DownTriangle)
        {
            dots.MarkerOutline = [new(-1.15, -0.7), new(1.15, -0.7), new(0, 1.3)];
        }

        IEnumerable<int> Shown(int count) => all
            ? Thinning.Visible(places, Drawable(values), count)
            : Thinning.Extremes(places, Drawable(values), count);

        dots.Points.AddRange(Shown(buckets).Select(index => new ScatterPoint(places[index], values[index])));
        dots.Tag = new ChartData.Detail(
            Shown(Thinning.FineBuckets).Select(index => new DataPoint(places[index], values[index])));
        return Add(dots, name, dots.Points.Count);
    }

    /// <summary>In a long series the band is the mean of its neighbours, so that an outlier stays outside it.</summary>
    public Panel Band(string name, OxyColor color, double[] places, double[] lower, double[] upper)
    {
        var band =
            new AreaSeries { Fill = color.Faint(), Color = OxyColors.Transparent, Color2 = OxyColors.Transparent };
        foreach (List<int> group in Thinning.Groups(places, [.. Drawable(lower).Zip(upper, (low, high) => low + high)]))
        {
            double place = group.Average(index => places[index]);
            band.Points.Add(new DataPoint(place, group.Average(index => lower[index])));
            band.Points2.Add(new DataPoint(place, group.Average(index => upper[index])));
        }

        return Add(band, name, band.Points.Count);
    }

    public Panel Boxes(
        string? name, OxyColor color, IEnumerable<(double Left, double Right, double Bottom, double Top)> boxes,
        ChartData.Marks? tag = null)
    {
        var bars =
            new RectangleBarSeries { FillColor = color, StrokeThickness = 0, LabelFormatString = null, Tag = tag };
        foreach ((double left, double right, double bottom, double top) in boxes)
        {
            bars.Items.Add(new RectangleBarItem(left, bottom, right, top));
        }

        return Add(bars, name, bars.Items.Count);
    }

    /// <summary>Boxes that each stand at one place, such as candles.</summary>
    public Panel Marks(
        string? name, OxyColor color, IEnumerable<(double Left, double Right, double Bottom, double Top)> boxes) =>
        Boxes(name, color, boxes, new ChartData.Marks());

    /// <summary>
    /// Bars side by side in each category of <see cref="Scale.Categories"/>, each labelled with its value.
    /// </summary>
    public Panel Bars(params IReadOnlyList<(string Name, OxyColor Color, IEnumerable<double?> Values)> series)
    {
        double width = 0.7 / series.Count;
        axis.MinimumPadding = axis.MaximumPadding = 0.18;
        for (int index = 0; index < series.Count; index++)
        {
            (string name, OxyColor color, IEnumerable<double?> values) = series[index];
            List<(double Left, double Value)> bars =
                [.. values.SelectMany((value, category) => value is { } known
                    ? [(category - 0.35 + (index * width), known)]
                    : Array.Empty<(double, double)>())];
            Boxes(name, color, bars.Select(bar => (bar.Left, bar.Left + (0.94 * width), 0.0, bar.Value)));
            bars.ForEach(bar => model.Annotations.Add(new TextAnnotation
            {
                Text = Words.Number(bar.Value, digits: 2),
                TextPosition = new DataPoint(bar.Left + (width / 2), bar.Value),
                TextVerticalAlignment = bar.Value < 0 ? VerticalAlignment.Top : VerticalAlignment.Bottom,
                Offset = new ScreenVector(0, bar.Value < 0 ? 3 : -3),
                StrokeThickness = 0,
                FontSize = 11,
                YAxisKey = axis.Key,
            }));
        }

        return Level(0);
    }

    /// <summary>A line across the panel at a value to compare with.</summary>
    public Panel Level(double value)
    {
        model.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Horizontal,
            Y = value,
            Color = Palette.Grey,
            LineStyle = LineStyle.Solid,
            YAxisKey = axis.Key,
        });
        return this;
    }

    private double[] Drawable(double[] values) =>
        axis is LogarithmicAxis ? Array.ConvertAll(values, value => value > 0 ? value : double.NaN) : values;

    private Panel Add(XYAxisSeries series, string? name, int points)
    {
        if (points > 0)
        {
            series.Title = name is null ? null : Words.Printable(name);
            series.YAxisKey = axis.Key;
            model.Series.Add(series);
        }

        return this;
    }
}
