using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>The charts of <see cref="EstimateFigures{T}"/>. Each is null where there is no value to draw.</summary>
internal sealed class EstimateCharts<T>(Quantity<T> quantity, TimeZoneInfo? zone)
{
    private const string InDoubt = "In doubt: see Status";

    /// <summary>Beyond so many results, dots would cover their line.</summary>
    private const int MostDots = 100;

    public Chart? Alone(string title, T result) => SideBySide(
        title,
        [.. quantity.Beside.Prepend((Name: Words.Titled(null, quantity.Name), quantity.Read))
            .Select(number => (number.Name, Reading: number.Read(result), quantity.Sample(result).IsDoubtful))
            .Where(number => number.Reading.IsKnown)]);

    public Chart? SideBySide(string title, List<(string Name, Reading Reading, bool IsDoubtful)> estimates)
    {
        if (estimates.Count == 0)
        {
            return null;
        }

        var chart = new Chart(title, Categories.Axis(estimates.Select(estimate => estimate.Name)));
        double[] places = Categories.Places(estimates.Count);
        string name = estimates.Exists(one => one.Reading.HasInterval) ? "Estimate and 95% interval" : "Estimate";
        Leveled(chart, 220, -0.6, estimates.Count - 0.4)
            .Estimates(name, Palette.Blue, places, Those(doubtful: false))
            .Estimates(InDoubt, Palette.Orange, places, Those(doubtful: true));
        return chart;

        List<Reading> Those(bool doubtful) =>
            estimates.ConvertAll(one => one.IsDoubtful == doubtful ? one.Reading : Reading.Of(null));
    }

    /// <param name="results">In order of time.</param>
    public Chart OverTime(string title, List<T> results)
    {
        List<Sample> samples = [.. results.Select(quantity.Sample)];
        (double[] places, Axis axis) = Places(samples);
        List<Reading> readings = [.. results.Select(quantity.Read)];
        double[] values = readings.Values(reading => reading.Value);
        var chart = new Chart(title, axis);
        Panel panel = Leveled(chart, 260, places[0], places[^1]).Band(
            "95% interval", Palette.Sky, places, readings.Values(one => one.Lower), readings.Values(one => one.Upper));
        OxyColor[] colors = [Palette.Grey, Palette.Green, Palette.Purple, Palette.Vermilion];
        foreach (((string name, Func<T, Reading> read), OxyColor color) in quantity.Beside.Zip(colors))
        {
            panel.Line(name, color, places, results.Values(result => read(result).Value), 1.1);
        }

        panel.Line(Words.Titled(null, quantity.Name), Palette.Blue, places, values, 2);
        if (results.Count <= MostDots)
        {
            panel.Dots(null, Palette.Blue, MarkerType.Circle, places, values.Only(i => !samples[i].IsDoubtful));
        }

        panel.Dots(InDoubt, Palette.Orange, MarkerType.Circle, places, values.Only(i => samples[i].IsDoubtful));
        return chart;
    }

    private (double[] Places, Axis Axis) Places(List<Sample> samples)
    {
        List<DateTime> times = [.. samples.Select(sample => sample.Time).OfType<DateTime>()];
        if (times.Count < samples.Count || times[0] == times[^1])
        {
            var numbers = new LinearAxis { Title = Words.Titled(null, quantity.Period), MinimumMajorStep = 1 };
            return (Categories.Places(samples.Count, 1), numbers);
        }

        (Func<DateTime, double> place, Func<Axis> axis) = Timeline.Of(times, zone);
        return ([.. times.Select(place)], axis());
    }

    private Panel Leveled(Chart chart, int height, double from, double to) =>
        chart.Panel(quantity.AxisTitle, height).Baseline(from, to, quantity.Level.Value, quantity.Level.Name);
}
