using MarketMicro.Information;
using MarketMicro.Numerics;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Tests.FlowMeasures;

public class InformedTradingTests
{
    [Theory]
    [InlineData(20, 25)]
    [InlineData(400, 300)]
    [InlineData(1e6, 2e4)]
    [InlineData(1e6, 8e5)]
    [InlineData(2e7, 5e6)]
    public void Pin_recovers_the_truth_at_any_number_of_trades(double rate, double mu)
    {
        InformedTrading fit = Fit(Days(250, 0.4, 0.3, mu, rate));

        Assert.Equal(Statuses.Ok, fit.Status);
        Truth.IsRecovered(0.4 * mu / ((0.4 * mu) + (2 * rate)), fit.Pin, fit.PinStandardError);
        Truth.IsRecovered(0.3, fit.Delta, fit.DeltaStandardError);
        Truth.IsRecovered(mu, fit.Mu, fit.MuStandardError);
    }

    [Fact]
    public void The_likelihood_is_that_of_a_mixture_of_Poisson_counts()
    {
        DayCount[] days = Days(30, 0.4, 0.3, 25, 20);
        var sum = new LikelihoodSum(5);

        new PinModel(days).Sum([0, Math.Log(0.25), Math.Log(15), Math.Log(18), Math.Log(22)], days.Length, sum);

        double plain = days.Sum(day =>
            Math.Log((0.5 * Both(day, 18, 22)) + (0.4 * Both(day, 33, 22)) + (0.1 * Both(day, 18, 37))));
        Assert.Equal(plain, sum.Value, 1e-9);

        static double Both(DayCount day, double buys, double sells) =>
            Poisson.PMF(buys, (int)day.Buys) * Poisson.PMF(sells, (int)day.Sells);
    }

    [Theory]
    [InlineData(0, 0.3, PinEstimator.NoNews)]
    [InlineData(0.4, 0, LikelihoodFit.OnBoundary)]
    [InlineData(1, 0.5, LikelihoodFit.OnBoundary)]
    public void A_fit_on_a_boundary_is_null_with_a_reason(double alpha, double delta, string status)
    {
        InformedTrading fit = Fit(Days(60, alpha, delta, 300, 400));

        Assert.Equal(status, fit.Status);
        Assert.Null(fit.Pin);
    }

    [Fact]
    public void Vpin_is_the_imbalance_that_the_bars_show()
    {
        // Each minute's price goes up or down by one deviation, and its volume fills one bucket.
        var random = new RandomSource();
        long[] times = [.. Enumerable.Range(0, 2000).Select(i => SignedFlow.Open + (i * 30 * TimeSpan.TicksPerSecond))];
        double[] prices = [.. times.Select((_, i) => 100.0 + (i % 2 * random.NextSign()))];

        List<VpinBucket> buckets = new VpinEstimator { BucketsPerDay = 1000 }
            .Measure(SignedFlow.Series(times, prices, [.. times.Select(_ => 0.1)], new sbyte[2000]));

        Assert.Equal(1000, buckets.Count);
        Assert.Equal(49, buckets.Count(bucket => bucket.Vpin is null));
        Assert.Equal((2 * Normal.CDF(0, 1, 1)) - 1, buckets[^1].Vpin!.Value, 0.002);
    }

    private static InformedTrading Fit(DayCount[] days) =>
        PinEstimator.Measure(days, TestContext.Current.CancellationToken);

    private static DayCount[] Days(int count, double alpha, double delta, double mu, double rate)
    {
        var random = new RandomSource();
        return
        [
            .. from day in Enumerable.Range(0, count)
               let news = random.NextDouble() < alpha ? mu : 0
               let isBad = random.NextDouble() < delta
               select new DayCount(Draw(rate + (isBad ? 0 : news)), Draw(rate + (isBad ? news : 0))),
        ];

        double Draw(double mean) => Poisson.Sample(random, mean);
    }
}
