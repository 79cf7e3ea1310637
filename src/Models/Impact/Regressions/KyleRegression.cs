using System.Numerics.Tensors;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Impact;

/// <summary>
/// Kyle's (1985) lambda: the slope, through the origin, of each interval's log return on the millions of value bought
/// less sold in it. An interval includes its end, and the first one its start too.
/// </summary>
internal static class KyleRegression
{
    public const string TooFewIntervals = "Too few intervals: shorten -Interval";

    private const int FewestIntervals = 10;

    public static KyleImpact Measure(Series trades, TimeSpan interval)
    {
        List<(double Return, double Flow)> rows = [.. trades.Days().SelectMany(day => Intervals(day, interval))];
        double[] returns = [.. rows.Select(row => row.Return)];
        double[] flows = [.. rows.Select(row => row.Flow)];
        var result = new KyleImpact { Observations = rows.Count, Interval = interval };
        bool isShort = flows.Count(flow => flow != 0) < FewestIntervals;
        if (isShort || !returns.AsSpan().ContainsAnyExcept(0.0))
        {
            return result with { Status = isShort ? TooFewIntervals : ImpactStatuses.ConstantPrices };
        }

        var regression = new RobustRegression([flows]);
        RobustRegression.Solution fit = regression.Fit(returns);
        Estimate lambda = regression.Combine(1).Of(fit, lags: (int)Math.Cbrt(rows.Count));
        double unexplained = TensorPrimitives.SumOfSquares<double>(fit.Residuals);
        return result with
        {
            Lambda = lambda.Value,
            LambdaStandardError = lambda.Error,
            RSquared = Math.Max(1 - (unexplained / TensorPrimitives.SumOfSquares<double>(returns)), 0),
            Status = FlowImpactEstimator.Judge(lambda),
        };
    }

    private static List<(double Return, double Flow)> Intervals(Series day, TimeSpan interval)
    {
        ReadOnlySpan<long> times = day.Times;
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<double> sizes = day.Sizes;
        ReadOnlySpan<sbyte> signs = day.Signs;
        List<TimeGrid.Point> points = new TimeGrid(day, interval, day.Tape.Hours).Points();
        var rows = new List<(double, double)>(points.Count);
        for (int i = 1, row = 0; i < points.Count; i++)
        {
            if (points[i].Opens)
            {
                continue;
            }

            double flow = 0;
            for (; row < signs.Length && times[row] <= points[i].Time; row++)
            {
                flow += signs[row] * sizes[row] * prices[row];
            }

            rows.Add((Math.Log(prices[points[i].Row] / prices[points[i - 1].Row]), flow / FlowImpactEstimator.Million));
        }

        return rows;
    }
}
