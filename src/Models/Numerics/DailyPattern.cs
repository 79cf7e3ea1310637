using MathNet.Numerics.Interpolation;

namespace MarketMicro.Numerics;

/// <summary>
/// The typical size of a positive quantity, such as a duration, at each time of day: half-hour means under a natural
/// cubic spline (Amaro de Matos and Fernandes, section 4). It looks ahead, since it is fitted to all values at once.
/// </summary>
/// <remarks>
/// The spline runs through the logarithms of the means and stays within their range, so the pattern is always
/// positive. It is level before the first knot and after the last. Thin half-hours share a knot with their neighbours.
/// </remarks>
internal sealed class DailyPattern
{
    private const long HalfHour = 30 * TimeSpan.TicksPerMinute;
    private const int HalfHours = (int)(TimeSpan.TicksPerDay / HalfHour);
    private const int FewestPerKnot = 20;

    private readonly int[] _knotOfHalfHour;
    private readonly double[] _times;
    private readonly CubicSpline? _spline;
    private readonly double _lowest;
    private readonly double _highest;

    private DailyPattern(int[] knotOfHalfHour, List<Totals> knots)
    {
        double[] logMeans = [.. knots.Select(knot => Math.Log(knot.Value / knot.Count))];
        _knotOfHalfHour = knotOfHalfHour;
        _times = [.. knots.Select(knot => knot.Time / knot.Count)];
        _spline = knots.Count > 1 ? CubicSpline.InterpolateNaturalSorted(_times, logMeans) : null;
        _lowest = logMeans.Min();
        _highest = logMeans.Max();
    }

    /// <summary>The number of means. With one, the data allow no pattern, and it is their mean all day.</summary>
    public int Knots => _times.Length;

    /// <param name="timesOfDay">Ticks since midnight or since the session opened, each less than a day.</param>
    /// <param name="values">One for each time. Only positive ones count; with none, the pattern is 1.</param>
    public static DailyPattern Fit(ReadOnlySpan<long> timesOfDay, ReadOnlySpan<double> values)
    {
        var halfHours = new Totals[HalfHours];
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] > 0)
            {
                halfHours[timesOfDay[i] / HalfHour] += new Totals(1, (double)timesOfDay[i] / HalfHour, values[i]);
            }
        }

        int left = halfHours.Sum(halfHour => halfHour.Count);
        List<Totals> knots = [left > 0 ? default : new Totals(1, 0, 1)];
        int[] knotOfHalfHour = new int[HalfHours];
        for (int i = 0; i < HalfHours; i++)
        {
            if (knots[^1].Count >= FewestPerKnot && left >= FewestPerKnot)
            {
                knots.Add(default);
            }

            knots[^1] += halfHours[i];
            left -= halfHours[i].Count;
            knotOfHalfHour[i] = knots.Count - 1;
        }

        return new DailyPattern(knotOfHalfHour, knots);
    }

    /// <summary>The pattern at a time of day, in the unit of the values.</summary>
    public double At(long timeOfDay)
    {
        double time = Math.Clamp((double)timeOfDay / HalfHour, _times[0], _times[^1]);
        return Math.Exp(Math.Clamp(_spline?.Interpolate(time) ?? _lowest, _lowest, _highest));
    }

    /// <summary>Which of the means, counted from 0, a time of day belongs to.</summary>
    public int KnotOf(long timeOfDay) => _knotOfHalfHour[timeOfDay / HalfHour];

    private readonly record struct Totals(int Count, double Time, double Value)
    {
        public static Totals operator +(Totals a, Totals b) =>
            new(a.Count + b.Count, a.Time + b.Time, a.Value + b.Value);
    }
}
