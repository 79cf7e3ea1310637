using System.Globalization;
using System.Text.Json;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace MarketMicro.Reports;

/// <summary>What the page's script needs to know of a chart that has been drawn. Its type is in axis.js.</summary>
internal static class ChartData
{
    /// <param name="isDetailed">Whether thinned series bring the finer points that a zoom shows.</param>
    public static string Of(PlotModel model, bool isDetailed)
    {
        Axis horizontal = model.Axes.First(axis => axis.IsHorizontal());
        List<Axis> panels = [.. model.Axes.Where(axis => axis.IsVertical())];
        var scale = horizontal as Scale;
        horizontal.GetTickValues(out IList<double> ticks, out _, out _);
        var series = model.Series.OfType<XYAxisSeries>().Select(one => new
        {
            name = one.Title,
            panel = panels.IndexOf(one.YAxis),
            color = Color(one).Css(),
            shape = Shape(one),
            isMark = one.Tag is Marks,
            points = Points(one, isDetailed).Where(point => point.All(double.IsFinite))
                .Select(point => Array.ConvertAll(point, Rounded)).ToList(),
        }).ToList();

        // The serialiser escapes '<', so no text can end the element that holds this.
        return JsonSerializer.Serialize(new
        {
            x = Describe(horizontal),
            kind = (scale?.Kind ?? ScaleKind.Numbers).ToString(),
            days = scale?.Days ?? [],
            ticks = scale?.Days is null ? Named(ticks, horizontal.FormatValue) : [],
            names = scale?.Name is { } name
                ? Named(series.SelectMany(one => one.points).Select(PlaceOf).Distinct().Where(scale.Holds), name)
                : [],
            panels = panels.Select(Describe),
            series,
        });
    }

    private static double PlaceOf(double[] point) =>
        point is [var left, var right, _, _] ? (left + right) / 2 : point[0];

    private static IEnumerable<object[]> Named(IEnumerable<double> places, Func<double, string> name) =>
        places.Select(place => (object[])[Rounded(place), name(place)]);

    private static object Describe(Axis axis)
    {
        double[] range = [axis.ActualMinimum, axis.ActualMaximum];
        return new
        {
            title = axis.Title ?? "",
            range = range.Select(Rounded),
            pixels = range.Select(end => Math.Round(Rounded(axis.Transform(end)), 2)),
            isLog = axis is LogarithmicAxis,
            isFixed = !double.IsNaN(axis.Minimum),
        };
    }

    private static string Shape(XYAxisSeries series) => series switch
    {
        AreaSeries => "band",
        RectangleBarSeries { FillColor.A: < 255 } bars when bars.Items.DistinctBy(bar => (bar.Y0, bar.Y1)).Count() == 1
            => "shade",
        RectangleBarSeries => "boxes",
        ScatterSeries => "dots",
        LineSeries { Title: null, Points: [var low, var high] } when low.X == high.X => "interval",
        LineSeries { Points: [var left, var right] } when left.Y == right.Y => "level",
        _ => "line",
    };

    private static OxyColor Color(XYAxisSeries series) => series switch
    {
        AreaSeries band => band.ActualFill,
        LineSeries line => line.ActualColor,
        ScatterSeries dots => dots.ActualMarkerFillColor,
        RectangleBarSeries bars => bars.ActualFillColor,
        _ => Palette.Grey,
    };

    /// <summary>Each point is a place and its values. A box has two places.</summary>
    private static IEnumerable<double[]> Points(XYAxisSeries series, bool isDetailed) => series switch
    {
        LineSeries { Points: [var low, var high] } when Shape(series) == "interval" => [[low.X, low.Y, high.Y]],
        { Tag: Detail detail } when isDetailed => detail.Points.Select(point => (double[])[point.X, point.Y]),
        AreaSeries band => band.Points.Zip(band.Points2, (low, high) => (double[])[low.X, low.Y, high.Y]),
        LineSeries line => line.Points.Select(point => (double[])[point.X, point.Y]),
        ScatterSeries dots => dots.Points.Select(point => (double[])[point.X, point.Y]),
        RectangleBarSeries bars => bars.Items.Select(bar => (double[])[bar.X0, bar.X1, bar.Y0, bar.Y1]),
        _ => [],
    };

    /// <summary>Eight digits keep a price, and three decimals the millisecond of a place.</summary>
    private static double Rounded(double value) => !double.IsFinite(value) ? 0
        : Math.Abs(value) >= 1e5 ? Math.Round(value, 3)
        : double.Parse(Words.Of($"{value:G8}"), CultureInfo.InvariantCulture);

    /// <summary>As a series' tag: its boxes each stand at one place, and their width means nothing.</summary>
    internal sealed record Marks;

    /// <summary>As a series' tag: its points, thinned less, and worked out only if the page has room.</summary>
    internal sealed record Detail(IEnumerable<DataPoint> Points);
}
