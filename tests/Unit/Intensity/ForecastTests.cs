using MarketMicro.Intensity;
using MathNet.Numerics;

namespace MarketMicro.Tests.Intensity;

public sealed class ForecastTests
{
    // Tomasson's Tables 1 and 2, which print two decimals.
    private static readonly (double Alpha, double Beta, double MedianMaximum)[] Published =
    [
        (3.60, 1.56, 6.53), (3.36, 0.04, 0.18), (2.05, 0.08, 4.71), (2.38, 0.08, 1.63), (39.00, 68.02, 17.82),
        (3.47, 1.81, 8.39), (10.82, 13.92, 8.33), (5.77, 13.71, 20.84), (2.37, 0.54, 11.28), (3.00, 0.57, 4.16),
        (2.87, 0.87, 7.59), (4.79, 1.97, 4.23), (4.05, 0.98, 3.02), (2.28, 0.22, 5.79), (4.63, 1.78, 4.11),
        (2.20, 1.71, 57.38), (3.88, 2.26, 7.78), (5.93, 1.66, 2.41), (3.44, 0.86, 4.10), (3.46, 0.32, 1.48),
        (3.58, 1.18, 5.02), (8.91, 1.52, 1.18), (4.01, 0.65, 2.04), (3.65, 0.54, 2.19), (7.01, 15.61, 17.24),
        (5.22, 4.61, 8.38), (1.52, 5.83, 26273.52), (5.13, 1.83, 3.43), (18.42, 10.17, 3.18), (4.45, 3.48, 8.73),
        (4.15, 0.62, 1.83), (7.42, 14.55, 14.72), (1.73, 4.53, 1740.31), (2.62, 1.25, 15.89), (2.63, 0.14, 1.80),
        (2.26, 0.22, 6.34), (2.66, 0.30, 3.53), (9.73, 26.81, 18.46), (2.48, 0.14, 2.28), (3.20, 1.73, 10.25),
        (2.10, 0.90, 43.05), (9.14, 15.00, 11.26), (4.66, 0.52, 1.19), (2.40, 0.44, 8.58), (3.61, 6.79, 28.13),
        (3.06, 4.83, 33.00), (2.38, 6.99, 143.85), (2.22, 0.36, 11.26), (2.82, 2.02, 18.78), (6.73, 11.04, 13.00),
        (4.78, 1.74, 3.77), (12.22, 22.14, 11.34), (4.71, 3.09, 6.86), (3.90, 1.09, 3.69), (3.65, 0.64, 2.55),
        (2.00, 0.09, 6.82), (2.10, 0.10, 5.03), (2.58, 0.10, 1.32), (5.99, 9.22, 13.14), (3.29, 0.02, 0.09),
        (3.48, 0.22, 1.02), (4.26, 7.17, 19.75), (2.41, 0.70, 13.45), (2.79, 0.16, 1.49), (49.00, 55.01, 5.57),
        (6.74, 1.32, 1.55), (2.49, 0.02, 0.25), (1.96, 0.00, 0.42),
    ];

    [Fact]
    public void The_median_maximum_wait_matches_the_published_tables_where_their_rounding_allows()
    {
        var apart = Published.Where(row =>
        {
            RateBelief next = new RateBelief(row.Alpha, row.Beta).Predict(1 - (1 / row.Alpha));
            return Math.Abs((new WaitForecast(next, null, 0).MedianMaximum(100) / row.MedianMaximum) - 1) > 0.03;
        }).ToArray();

        Assert.Equal((68, 11), (Published.Length, apart.Length));

        // The rest print a beta of one or two digits, have omega = 1, or have a tail that magnifies alpha's rounding.
        Assert.All(apart, row => Assert.True(row.Beta <= 0.16 || row.Alpha is 39 or 49 or 1.52));
    }

    [Fact]
    public void The_moments_and_quantiles_are_those_of_the_density()
    {
        var belief = new RateBelief(6, 10);

        double mean = Integral(wait => wait);

        Assert.Equal(mean, belief.MeanWait, 1e-6);
        Assert.Equal(Math.Sqrt(Integral(wait => Math.Pow(wait - mean, 2))), belief.WaitDeviation, 1e-5);
        Assert.Equal(0.975, Integral(_ => 1, belief.WaitExceeded(0.025)), 1e-6);
        Assert.Equal(Integral(_ => 1, 3), belief.Probability(3), 1e-6);

        static double Integral(Func<double, double> weight, double end = 5000) =>
            Integrate.GaussLegendre(wait => weight(wait) * 6 * Math.Pow(10, 6) / Math.Pow(10 + wait, 7), 0, end, 1024);
    }

    [Fact]
    public void A_wait_that_has_passed_conditions_the_rest()
    {
        var belief = new RateBelief(4, 10);

        RateBelief rest = belief.Wait(5);

        double conditional = (belief.Probability(5 + 7) - belief.Probability(5)) / (1 - belief.Probability(5));
        Assert.Equal(conditional, rest.Probability(7), 1e-12);
        Assert.Equal((4 / 15.0, 5), (rest.Intensity, rest.MeanWait));
    }

    [Theory]
    [InlineData(0.4, 0, "Wait has no mean")]
    [InlineData(0.5, 0, "Wait has no mean")]
    [InlineData(0.6, 1, "Wait has no variance")]
    [InlineData(0.9, 8, "OK")]
    public void Only_the_moments_that_exist_are_reported(double omega, int moments, string status)
    {
        TradeIntensity result = Trials.Measure(Trials.FromWaits(Enumerable.Repeat(1.5, 500)), new() { Omega = omega });

        Assert.Equal((moments, status), (result.Moments, result.Status));
        Assert.Equal((moments > 0, moments > 1), (result.ExpectedWait.HasValue, result.WaitStandardDeviation.HasValue));
    }
}
