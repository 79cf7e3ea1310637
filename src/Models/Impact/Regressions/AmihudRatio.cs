using System.Numerics.Tensors;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Impact;

/// <summary>
/// Amihud's (2002) illiquidity: the mean over days of the absolute return from close to close, divided by the millions
/// of value traded. A day without value is left out.
/// </summary>
internal static class AmihudRatio
{
    public const string TooFewDays = "Too few days";
    public const string FewDays = "Fewer than 10 returns";

    private const int AmpleReturns = 10;

    public static AmihudImpact Measure(IEnumerable<Day> unordered)
    {
        Day[] days = [.. unordered.OrderBy(day => day.Time)];
        double[] ratios =
        [
            .. days.Skip(1).Zip(days, (day, before) => Math.Abs((day.Close / before.Close) - 1) / day.Millions)
                .Where(double.IsFinite),
        ];
        var result = new AmihudImpact { Count = days.Sum(day => (long)day.Count), Observations = ratios.Length };
        return ratios is [] ? result with { Status = TooFewDays }
            : ratios.Max() == 0 ? result with { Status = ImpactStatuses.ConstantPrices }
            : result with
            {
                Illiquidity = ratios.Average(),
                IlliquidityStandardError = Math.Sqrt(ratios.Variance() / ratios.Length).OrNull(),
                Status = ratios.Length < AmpleReturns ? FewDays : Statuses.Ok,
            };
    }

    /// <summary>All that the ratio needs of a day.</summary>
    internal readonly record struct Day(DateTime? Time, int Count, double Close, double Millions)
    {
        public static Day Of(Series day)
        {
            ReadOnlySpan<double> prices = day.Prices;
            double value = TensorPrimitives.Dot(prices, day.Sizes);
            return new Day(day.Time(0), day.Count, prices[^1], value / FlowImpactEstimator.Million);
        }
    }
}
