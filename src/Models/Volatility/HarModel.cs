using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Volatility;

/// <summary>
/// Corsi's (2009) heterogeneous autoregression, in logarithms so that no forecast is negative and no wild day rules
/// the fit: ln V[t+1] = c + d ln V[t] + w ln mean(V over 5 days) + m ln mean(V over 22 days). It needs 42 days.
/// </summary>
internal static class HarModel
{
    private const int Month = 22;
    private const int FewestRows = 20;

    private static readonly int[] Horizons = [1, 5, Month];

    /// <param name="days">One symbol's days in any order. Those without a volatility are passed over.</param>
    public static VolatilityForecast Forecast(IReadOnlyList<DailyVolatility> days)
    {
        DailyVolatility[] known = [.. days.Where(day => day.Kernel > 0).OrderBy(day => day.Date)];
        var result = new VolatilityForecast
        {
            Symbol = days[0].Symbol,
            Source = Sources.Describe(days.Select(day => day.Source)),
            Date = known.LastOrDefault()?.Date,
            Days = known.Length,
        };
        int rows = known.Length - Month;
        if (rows < FewestRows)
        {
            return result with { Status = VolatilityStatuses.TooFewDays };
        }

        // Each column has one more value than the fit uses, which is what the forecast is made from.
        double[] variances = [.. known.Select(day => day.Kernel!.Value)];
        double[][] columns =
            [[.. Enumerable.Repeat(1.0, rows + 1)], .. Horizons.Select(horizon => LogMeans(variances, horizon))];
        double[] target = columns[1][1..];
        var regression = new RobustRegression([.. columns.Select(column => (ReadOnlyMemory<double>)column[..rows])]);
        RobustRegression.Solution fit = regression.Fit(target);
        Estimate next = regression.Combine([.. columns.Select(column => column[rows])]).Of(fit);

        double squares = fit.Residuals.Sum(residual => residual * residual);
        double margin = StudentT.InvCDF(0, 1, regression.Freedom, 0.975)
            * Math.Sqrt((squares / regression.Freedom) + (next.Error * next.Error));
        return result with
        {
            // The exponential of a mean logarithm is too low by the mean exponential of the residuals (Duan, 1983).
            Volatility = Math.Sqrt(Math.Exp(next.Value) * fit.Residuals.Average(Math.Exp)).OrNull(),
            Lower = Math.Exp((next.Value - margin) / 2).OrNull(),
            Upper = Math.Exp((next.Value + margin) / 2).OrNull(),
            Constant = fit.Coefficients[0],
            Daily = fit.Coefficients[1],
            Weekly = fit.Coefficients[2],
            Monthly = fit.Coefficients[3],
            RSquared = (1 - (squares / rows / target.PopulationVariance())).OrNull(),
        };
    }

    private static double[] LogMeans(double[] variances, int horizon) =>
    [
        .. Enumerable.Range(Month, variances.Length - Month + 1)
            .Select(end => Math.Log(variances[(end - horizon)..end].Average())),
    ];
}
