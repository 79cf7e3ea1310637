using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>The charts of <see cref="EstimateFigures{T}"/>. Each is null where there is no value to draw.</summary>
internal sealed class EstimateCharts<T>(Quantity<T> quantity, TimeZoneInfo? zone)
{
    private const string InDoubt = "In doubt: see Status";

    /// <summary>Beyond so many results, dots would cover their line.</summary>
    private const int MostDots = 100;

    private static readonly OxyColor[] Colors = [Palette.Grey, Palette.Green, Palette.Purple, Palette.Vermilion];

    public Chart? Alone(string title, T result)
    {
        (string Name, Func<T, Reading> Read) own = (Words.Titled(null, quantity.Name), quantity.Read);
        var numbers = quantity.IsLastStep ? quantity.Beside.Append(own) : quantity.Beside.Prepend(own);
        bool isDoubtful = quantity.Sample(result).IsDoubtful;
        return SideBySide(
            title,
            [.. numbers.Select(number => (number.Name, Reading: number.Read(result), isDoubtful))
                .Where(number => number.Reading.IsKnown)],
            areJoined: quantity.IsLastStep);
    }

    public Chart? SideBySide(
        string title, List<(string Name, Reading Reading, bool IsDoubtful)> estimates, bool areJoined = false)
    {
        if (estimates.Count == 0)
        {
            return null;
        }

        Axis axis = Categories.Axis(estimates.Select(estimate => estimate.Name));
        double[] places = Categories.Places(estimates.Count);
        double[] values = estimates.Values(one => one.Reading.Value);
        var chart = new Chart(title, axis);
        Leveled(chart, axis, 220)
            .Line(null, Palette.Blue, places, values.Only(_ => areJoined))
            .Intervals(places, estimates.ConvertAll(one => one.Reading), axis.Maximum - axis.Minimum)
            .Dots("Estimate", Palette.Blue, MarkerType.Circle, places, values.Only(i => !estimates[i].IsDoubtful), 4.5)
            .Dots(InDoubt, Palette.Orange, MarkerType.Circle, places, values.Only(i => estimates[i].IsDoubtful), 4.5);
        return chart;
    }

    /// <param name="results">In order of time.</param>
    public Chart OverTime(string title, List<T> results)
    {
        List<Sample> samples = [.. results.Select(quantity.Sample)];
        (double[] places, Axis axis) = Places(samples);
        List<Reading> readings = [.. results.Select(quantity.Read)];
        double[] values = readings.Values(reading => reading.Value);
        var chart = new Chart(title, axis);
        Panel panel = Leveled(chart, axis, 260);

        // A band would bridge the estimates that have no interval, as if they had one.
        if (readings.TrueForAll(reading => reading.HasInterval))
        {
            panel.Band(
                ErrorBars.Interval, Palette.Sky, places, readings.Values(one => one.Lower),
                readings.Values(one => one.Upper));
        }
        else
        {
            panel.Intervals(places, readings, axis.Maximum - axis.Minimum);
        }

        foreach (((string name, Func<T, Reading> read), OxyColor color) in quantity.Beside.Zip(Colors))
        {
            panel.Line(name, color, places, results.Values(result => read(result).Value), 1.1);
        }

        bool isShort = results.Count <= MostDots;
        panel.Line(Words.Titled(null, quantity.Name), Palette.Blue, places, values, 2)
            .Dots(null, Palette.Blue, MarkerType.Circle, places, values.Only(i => isShort && !samples[i].IsDoubtful))
            .Dots(InDoubt, Palette.Orange, MarkerType.Circle, places, values.Only(i => samples[i].IsDoubtful));
        return chart;
    }

    private (double[] Places, Axis Axis) Places(List<Sample> samples)
    {
        List<DateTime> times = [.. samples.Select(sample => sample.Time).OfType<DateTime>()];
        if (times.Count < samples.Count || times[0] == times[^1])
        {
            return (Categories.Places(samples.Count, first: 1), Categories.Numbered("Result", samples.Count));
        }

        (Func<DateTime, double> place, Func<Axis> axis) = Timeline.Of(times, zone);
        return ([.. times.Select(place)], axis());
    }

    private Panel Leveled(Chart chart, Axis across, int height) => quantity.Levels.Aggregate(
        chart.Panel(quantity.AxisTitle, height), (panel, level) => panel.Baseline(across, level.Value, level.Name));
}
