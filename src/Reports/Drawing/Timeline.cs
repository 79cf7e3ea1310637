using System.Globalization;
using MarketMicro.Tapes;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>
/// A time axis without the nights: each day runs from its first point to its last, and the next follows.
/// </summary>
internal sealed class Timeline
{
    private const int MostLabels = 9;

    private static readonly double[] StepSeconds =
        [0.001, 0.01, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200];

    private readonly long[] _opens;
    private readonly long[] _closes;
    private readonly double[] _starts;
    private readonly string _clock;

    /// <param name="wallClock">The ticks of all that is to be drawn, in any order.</param>
    /// <param name="clock">The name of the clock, for the axis' title.</param>
    public Timeline(ReadOnlySpan<long> wallClock, string clock)
    {
        var days = new SortedList<long, (long Open, long Close)>();
        foreach (long ticks in wallClock)
        {
            long date = ticks / TimeSpan.TicksPerDay;
            days[date] = days.TryGetValue(date, out var day)
                ? (Math.Min(day.Open, ticks), Math.Max(day.Close, ticks))
                : (ticks, ticks);
        }

        _opens = [.. days.Values.Select(day => day.Open)];
        _closes = [.. days.Values.Select(day => day.Close)];
        _clock = clock;
        double night = Math.Max(1e-3, 0.02 * days.Values.Average(day => Seconds(day.Close - day.Open)));
        _starts = new double[days.Count];
        for (int day = 1; day < days.Count; day++)
        {
            _starts[day] = Place(_closes[day - 1]) + night;
        }
    }

    /// <summary>The places of a series' rows and their axis: its times, or else the rows' numbers.</summary>
    public static (double[] Places, Func<Axis> Axis) Of(Series series)
    {
        if (series.Tape.Times is not { } times)
        {
            double[] rows = [.. Enumerable.Range(0, series.Count).Select(row => (double)row)];
            return (rows, () => new LinearAxis { Title = "Row" });
        }

        long[] wallClock = [.. series.WallClock];
        var timeline = new Timeline(wallClock, ClockName(times.IsUtc, series.Tape.Zone));
        return (Array.ConvertAll(wallClock, timeline.Place), timeline.Axis);
    }

    /// <summary>The axis of results that have times, and the place of a time on it.</summary>
    public static (Func<DateTime, double> Place, Func<Axis> Axis) Of(IReadOnlyList<DateTime> times, TimeZoneInfo? zone)
    {
        long WallClock(DateTime time) => time.OnClock(zone).Ticks;

        var timeline = new Timeline([.. times.Select(WallClock)], ClockName(times[0].Kind == DateTimeKind.Utc, zone));
        return (time => timeline.Place(WallClock(time)), timeline.Axis);
    }

    /// <summary>Seconds of trading since the first point.</summary>
    public double Place(long wallClock)
    {
        int day = Array.BinarySearch(_opens, wallClock) is var at && at >= 0 ? at : Math.Max(0, ~at - 1);
        return _starts[day] + Seconds(Math.Clamp(wallClock, _opens[day], _closes[day]) - _opens[day]);
    }

    /// <summary>The places of an interval that holds a point and lies within one date, cut to that day.</summary>
    public (double From, double To) Span(long start, TimeSpan length)
    {
        int day = Array.BinarySearch(_closes, start) is var at && at >= 0 ? at : ~at;
        return (Place(Math.Max(start, _opens[day])), Place(start + length.Ticks - 1));
    }

    private static string ClockName(bool isUtc, TimeZoneInfo? zone) => isUtc ? $" ({zone?.Id ?? "UTC"})" : "";

    private static double Seconds(long ticks) => (double)ticks / TimeSpan.TicksPerSecond;

    private static double Epoch(long ticks) => (new DateTime(ticks) - DateTime.UnixEpoch).TotalMilliseconds;

    private Scale Axis()
    {
        double length = Place(_closes[^1]);
        var first = new DateTime(_opens[0]);
        var last = new DateTime(_closes[^1]);
        string title = first.Year == 1 ? $"Time{_clock}"
            : _opens.Length == 1 ? Words.Of($"Time on {first:d MMMM yyyy}{_clock}")
            : Words.Of($"{first:d MMMM yyyy} to {last:d MMMM yyyy}{_clock}, nights left out");

        // Dates take precedence over hours, and no label crowds another.
        var ticks = new List<(double Place, string Label)>();
        IEnumerable<(double, string)> dates = _opens.Length == 1
            ? []
            : _opens.Select(open => (Place(open), Words.Of($"{new DateTime(open):d MMM}")));
        foreach ((double place, string label) in dates.Concat(_opens.Length <= 3 ? Hours(length) : []))
        {
            if (ticks.TrueForAll(tick => Math.Abs(tick.Place - place) > length / (1.6 * MostLabels)))
            {
                ticks.Add((place, label));
            }
        }

        double margin = Math.Max(1e-3, 0.01 * length);
        return new Scale(title, -margin, length + margin, ticks)
        {
            Kind = ScaleKind.Time,
            Days = [.. _starts.Select((start, day) => (double[])[start, Epoch(_opens[day]), Epoch(_closes[day])])],
        };
    }

    private IEnumerable<(double Place, string Label)> Hours(double length)
    {
        double seconds = StepSeconds.FirstOrDefault(step => length / step <= MostLabels, StepSeconds[^1]);
        string format = seconds < 1 ? "HH:mm:ss.fff" : seconds < 60 ? "HH:mm:ss" : "HH:mm";
        long step = (long)(seconds * TimeSpan.TicksPerSecond);
        foreach ((long open, long close) in _opens.Zip(_closes))
        {
            for (long ticks = (open + step - 1) / step * step; ticks <= close; ticks += step)
            {
                yield return (Place(ticks), new DateTime(ticks).ToString(format, CultureInfo.InvariantCulture));
            }
        }
    }
}
