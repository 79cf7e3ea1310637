using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>A horizontal axis that has its labels at given places.</summary>
internal sealed class Scale : LinearAxis
{
    private readonly Dictionary<double, string> _labels;

    public Scale(string title, double from, double to, IEnumerable<(double Place, string Label)> ticks)
    {
        _labels = ticks.DistinctBy(tick => tick.Place)
            .ToDictionary(tick => tick.Place, tick => Words.Printable(tick.Label));
        Title = title;
        Minimum = from;
        Maximum = to;
        LabelFormatter = place => _labels.GetValueOrDefault(place, "");
    }

    public ScaleKind Kind { get; init; }

    /// <summary>What any place is called when the reader points at it, where the kind does not say.</summary>
    public Func<double, string>? Name { get; init; }

    /// <summary>For each day of a time axis: its first place, and its first and last millisecond since 1970.</summary>
    public IReadOnlyList<double[]>? Days { get; init; }

    /// <summary>Names at 0, 1, 2 and so on.</summary>
    public static Scale Categories(IReadOnlyList<string> names) =>
        new("", -0.6, names.Count - 0.4, names.Select((name, index) => ((double)index, name)))
        {
            Kind = ScaleKind.Categories,
        };

    /// <summary>Hours of the day.</summary>
    public static Scale Hours(IReadOnlyList<double> hours)
    {
        double from = hours.Min() - 0.1;
        double to = hours.Max() + 0.1;
        double step = to - from > 12 ? 2 : to - from > 3 ? 1 : 0.25;
        IEnumerable<double> places = Enumerable.Range(0, (int)(24 / step) + 1).Select(index => index * step);
        return new Scale("Time of day", from, to, places.Where(hour => hour >= from && hour <= to)
            .Select(hour => (hour, Words.Of($"{(int)hour:00}:{hour % 1 * 60:00}"))))
        {
            Kind = ScaleKind.Hours,
        };
    }

    public bool Holds(double place) => place >= Minimum && place <= Maximum;

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        majorLabelValues = majorTickValues = [.. _labels.Keys];
        minorTickValues = [];
    }
}
