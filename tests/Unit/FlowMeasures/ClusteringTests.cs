using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Tests.FlowMeasures;

public class ClusteringTests
{
    [Fact]
    public void The_recursion_equals_the_sum_over_all_pairs()
    {
        Waits waits = SimulatedWaits.Hawkes(300, 0.5, 3, 5);
        var sum = new LikelihoodSum(3);

        new HawkesModel(waits).Sum([Math.Log(0.2), Math.Log(0.5), Math.Log(10)], 300, sum);

        Assert.Equal(SimulatedWaits.HawkesLikelihood(waits.Seconds, 0.2, 5, 10), sum.Value, 1e-8);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(5000)]
    public void Hawkes_recovers_the_truth(double beta)
    {
        TradeClustering fit = Fit(SimulatedWaits.Hawkes(35_000, 0.5, 0.6 * beta, beta));

        Assert.Equal(Statuses.Ok, fit.Status);
        Truth.IsRecovered(0.5, fit.Mu, fit.MuStandardError);
        Truth.IsRecovered(beta, fit.Beta, fit.BetaStandardError);
        Truth.IsRecovered(0.6, fit.BranchingRatio, fit.BranchingRatioStandardError);
    }

    [Fact]
    public void The_standard_error_is_the_scatter_over_samples()
    {
        TradeClustering[] fits =
            [.. Enumerable.Range(1, 50).Select(seed => Fit(SimulatedWaits.Hawkes(800, 0.5, 3, 5, seed)))];

        Assert.All(fits, fit => Assert.True(fit.BranchingRatio > 0, fit.Status));
        double scatter = fits.Select(fit => fit.BranchingRatio).StandardDeviation();

        Assert.InRange(fits.Average(fit => fit.BranchingRatioStandardError!.Value) / scatter, 0.75, 1.33);
    }

    [Theory]
    [InlineData(WaitDistribution.Exponential, 1)]
    [InlineData(WaitDistribution.Exponential, 0.7)]
    [InlineData(WaitDistribution.Weibull, 0.7)]
    public void Acd_recovers_the_truth(WaitDistribution distribution, double shape)
    {
        TradeClustering fit = Fit(SimulatedWaits.Acd(15_000, 0.2, 0.1, 0.8, shape), distribution);

        Assert.Equal(Statuses.Ok, fit.Status);
        Truth.IsRecovered(0.2, fit.Omega, fit.OmegaStandardError);
        Truth.IsRecovered(0.1, fit.Alpha, fit.AlphaStandardError);
        Truth.IsRecovered(0.9, fit.Persistence, fit.PersistenceStandardError);
        Assert.Equal(shape, fit.Shape ?? shape, 0.02);
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData(WaitDistribution.Exponential, 1)]
    [InlineData(WaitDistribution.Exponential, 0.4)]
    [InlineData(WaitDistribution.Weibull, 0.6)]
    public void Independent_waits_do_not_cluster(WaitDistribution? distribution, double shape)
    {
        TradeClustering fit = Fit(SimulatedWaits.Acd(3000, 1, 0, 0, shape), distribution);

        Assert.Equal(ClusteringEstimator.NoClustering, fit.Status);
        Assert.Null(fit.Alpha);
    }

    [Fact]
    public void The_wrong_model_shows_in_the_residuals()
    {
        TradeClustering fit = Fit(SimulatedWaits.Acd(5000, 0.2, 0.1, 0.8, 0.6));

        Assert.True(fit.KolmogorovSmirnovPValue < 0.01);
        Assert.StartsWith("Residuals", fit.Status, StringComparison.Ordinal);
    }

    /// <param name="distribution">That of an ACD model, or null for Hawkes.</param>
    private static TradeClustering Fit(Waits waits, WaitDistribution? distribution = null) =>
        new ClusteringEstimator(distribution is null ? ClusteringMethod.Hawkes : ClusteringMethod.Acd)
        {
            Distribution = distribution ?? default,
        }.Measure(waits, TestContext.Current.CancellationToken);
}
