using MarketMicro.Signing;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

public class SpreadTests
{
    private static readonly SigningSettings Quick = new() { Sweeps = 300 };

    public static TheoryData<SpreadMethod> Methods =>
        [.. Enum.GetValues<SpreadMethod>().Where(method => method != SpreadMethod.Auto)];

    [Fact]
    public void Fifty_trades_give_the_estimates_of_the_papers_table_2()
    {
        RollSpread[] fits = Runs(400, 50, SpreadMethod.RegimeSwitching);

        Close.Within(0.03, 2, fits.Select(fit => fit.HalfSpreadBps).Mean());
        Close.Within(0.10, 1e-8, fits.Select(fit => fit.EfficientVariance).Mean());
        Close.Within(0.15, 0.11, fits.Select(fit => fit.HalfSpreadBps).StandardDeviation());
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Estimates_centre_on_the_truth(SpreadMethod method)
    {
        RollSpread fit = Simulate(10_000).WithoutTimes().Measure(method, Quick);

        Assert.Equal(Statuses.Ok, fit.Status);
        Close.Within(0.03, 2, fit.HalfSpreadBps);
        Assert.Equal(1e-8, fit.EfficientVariance!.Value, 3 * fit.EfficientVarianceStandardError!.Value);
    }

    // The approximation's errors are those of Gaussian noise, whose size varies where the bounce's does not.
    [Theory]
    [InlineData(SpreadMethod.RegimeSwitching, 0.8, 1.25)]
    [InlineData(SpreadMethod.Gibbs, 0.8, 1.25)]
    [InlineData(SpreadMethod.Moments, 0.8, 1.25)]
    [InlineData(SpreadMethod.Approximation, 1, 2)]
    public void Standard_errors_match_the_scatter_of_the_estimates(SpreadMethod method, double least, double most)
    {
        RollSpread[] fits = Runs(120, 300, method);

        double scatter = fits.Select(fit => fit.HalfSpread).StandardDeviation();
        Assert.InRange(fits.Select(fit => fit.HalfSpreadStandardError).Mean() / scatter, least, most);
    }

    [Theory]
    [InlineData(5e-5)]
    [InlineData(1e-4)]
    [InlineData(1e-3)]
    public void No_point_of_a_grid_has_a_higher_likelihood_than_the_fit(double halfSpread)
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            var chain = new RollChain(LogPrices.Returns(Simulate(80, seed, new() { HalfSpread = halfSpread }).Prices));
            double best = (from c in Enumerable.Range(0, 30)
                           from v in Enumerable.Range(1, 30)
                           select chain.Forward(halfSpread * c / 15, 1e-9 * v)).Max();

            Assert.InRange(RollLikelihood.Maximize(chain, CancellationToken.None).LogLikelihood - best, -1e-3, 10);
        }
    }

    [Fact]
    public void Moments_follow_Rolls_formula()
    {
        // The mean product of neighbours is -1 and the mean square is 3.
        RollFit fit = RollMoments.Measure([2, -2, 0, 0, Math.Sqrt(7)]);

        Assert.Equal(1, fit.HalfSpread, 1e-12);
        Assert.Equal(1, fit.Variance, 1e-12);
    }

    [Fact]
    public void Trades_in_one_second_at_one_price_are_one_observation()
    {
        long[] times = [.. new[] { 0.1, 0.5, 0.9, 1.0, 1.2 }.Select(seconds => TimeSpan.FromSeconds(seconds).Ticks)];

        Assert.Equal([0, 1, 0, 2, 2], MergedTrades.Of([10, 11, 10, 10, 10], times).ObservationOf);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_unit_of_price_scales_the_half_spread_alone(SpreadMethod method)
    {
        double[] prices = [.. Simulate(500).Prices];
        RollSpread inDollars = Day(prices).Measure(method, Quick);
        RollSpread inCents = Day([.. prices.Select(price => 100 * price)]).Measure(method, Quick);

        Close.Within(1e-4, 100 * inDollars.HalfSpread!.Value, inCents.HalfSpread);
        Close.Within(1e-4, inDollars.EfficientVariance!.Value, inCents.EfficientVariance);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void What_cannot_be_estimated_is_null_with_a_reason(SpreadMethod method)
    {
        Assert.Equal((null, SigningStatuses.TooFewTrades), Outcome([10]));
        Assert.Equal((null, SigningStatuses.TooFewTrades), Outcome([10, 11, 10]));
        Assert.Equal((null, SigningStatuses.ConstantPrices), Outcome([10, 10, 10, 10, 10]));
        (double? ofTrend, string why) = Outcome([.. Enumerable.Range(100, 60).Select(price => (double)price)]);
        Assert.Null(ofTrend);
        Assert.Contains(why, new[] { SigningStatuses.SpreadCollapsed, SigningStatuses.PositiveAutocovariance });

        (double?, string) Outcome(double[] prices)
        {
            RollSpread fit = Day(prices).Measure(method, Quick);
            return (fit.HalfSpread, fit.Status);
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_pure_bounce_has_a_spread_and_no_variance(SpreadMethod method)
    {
        Series day = Simulate(2000, seed: 2, new() { EfficientVariance = 0 }).WithoutTimes();

        RollSpread fit = day.Measure(method, Quick);

        Close.Within(0.05, 2, fit.HalfSpreadBps);
        Assert.True(fit.EfficientVariance is null ? fit.Status != Statuses.Ok : fit.EfficientVariance < 5e-9);
    }

    private static RollSpread[] Runs(int runs, int trades, SpreadMethod method) =>
        [.. Enumerable.Range(1, runs).Select(seed => Simulate(trades, seed).WithoutTimes().Measure(method, Quick))];
}
