using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>One day's log returns from edge to edge of a <see cref="TimeGrid"/>. None spans a break.</summary>
internal sealed class GridReturns
{
    private const int AmpleReturns = 24;

    /// <summary>The usual five minutes, and what stands in for them on a short day.</summary>
    private static readonly int[] DefaultSeconds = [300, 60, 30, 10, 5];

    /// <param name="cover">Moments to reach as well, such as the first and last trade of another symbol.</param>
    public GridReturns(Series day, TimeSpan interval, TradingHours hours, (long First, long Last)? cover = null)
    {
        ReadOnlySpan<double> prices = day.Prices;
        List<TimeGrid.Point> points = new TimeGrid(day, interval, hours).Points(cover);
        int count = points.Count(point => !point.Opens);
        Values = new double[count];
        Steps = new Step[count];
        for (int i = 1, next = 0; i < points.Count; i++)
        {
            if (!points[i].Opens)
            {
                Steps[next] = new Step(points[i].Time, points[i - 1].Row, points[i].Row);
                Values[next++] = Math.Log(prices[points[i].Row] / prices[points[i - 1].Row]);
            }
        }
    }

    public double[] Values { get; }

    public Step[] Steps { get; }

    /// <summary>Five minutes, or less where the trades span under two hours.</summary>
    public static TimeSpan DefaultInterval(TimeSpan span) =>
        TimeSpan.FromSeconds(DefaultSeconds.FirstOrDefault(seconds => seconds * AmpleReturns <= span.TotalSeconds, 1));

    /// <summary>The time from a day's first trade to its last.</summary>
    public static TimeSpan SpanOf(Series day) => day.Time(day.Count - 1)!.Value - day.Time(0)!.Value;

    /// <summary>When a return ends, and the positions of the two trades that it compares.</summary>
    internal readonly record struct Step(long End, int From, int To);
}
