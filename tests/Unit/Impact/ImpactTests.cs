using MarketMicro.Impact;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

public class ImpactTests
{
    private static readonly ImpactSimulation Smooth = new() { JumpRate = 0 };

    public static TheoryData<ImpactMethod> Methods => [.. Enum.GetValues<ImpactMethod>()];

    [Theory]
    [InlineData(ImpactMethod.Kalman, 0)]
    [InlineData(ImpactMethod.Particle, 0)]
    [InlineData(ImpactMethod.Particle, 0.01)]
    [InlineData(ImpactMethod.Auto, 0)]
    [InlineData(ImpactMethod.Auto, 0.01)]
    public void Recovers_the_simulated_model(ImpactMethod method, double jumpRate)
    {
        var truth = new ImpactSimulation { JumpRate = jumpRate };

        PriceImpact fit = truth.Simulate(20_000, days: 8).Impact(method);

        Assert.Equal(Statuses.Ok, fit.Status);
        Assert.All(fit.Errors(truth), error => Assert.InRange(error, -3, 3));
        Assert.Equal(truth.ValueVolatilityBps, fit.ValueVolatilityBps!.Value, 0.15);
        Assert.Equal(truth.NoiseVolatilityBps, fit.NoiseVolatilityBps!.Value, 0.15);
        Assert.Equal(truth.Persistence * truth.Persistence, fit.SurpriseRSquared!.Value, 0.015);

        double logSize = Math.Log(fit.TradeSize!.Value / 200);
        Assert.Equal(truth.BuyPermanentSign + (truth.BuyPermanentSize * logSize), fit.BuyPermanentBps!.Value, 0.3);
        Assert.Equal(-truth.SellPermanentSign - (truth.SellPermanentSize * logSize), fit.SellPermanentBps!.Value, 0.3);
        Assert.Equal(truth.TransitorySign + (truth.BuyTransitorySize * logSize), fit.BuyTransitoryBps!.Value, 0.4);
        Assert.Equal(-truth.TransitorySign - (truth.SellTransitorySize * logSize), fit.SellTransitoryBps!.Value, 0.4);
    }

    [Theory]
    [InlineData(60, 1)]
    [InlineData(210, 7)]
    public void The_Kalman_likelihood_is_the_dense_Gaussian_one_at_its_maximum(int count, int days)
    {
        Observation[] trades = Smooth.Simulate(count, days: days).Observe();

        KalmanFit fit = KalmanFit.Maximize(trades, restriction: null, TestContext.Current.CancellationToken);

        double[] best = [.. fit.Regression.Coefficients(), fit.ValueVolatility, fit.NoiseVolatility];
        Assert.Equal(Dense(best), fit.LogLikelihood, 1e-8);
        for (int nudged = 0; nudged < best.Length; nudged++)
        {
            Assert.True(Dense([.. best.Select((value, i) => i == nudged ? value + 0.01 : value)]) < fit.LogLikelihood);
            Assert.True(Dense([.. best.Select((value, i) => i == nudged ? value - 0.01 : value)]) < fit.LogLikelihood);
        }

        double Dense(double[] at) => DenseGaussian.LogLikelihood(trades, at[..Terms.Count], at[^2], at[^1]);
    }

    [Fact]
    public void The_standard_errors_of_the_volatilities_match_their_scatter()
    {
        PriceImpact[] fits =
            [.. Enumerable.Range(1, 40).Select(seed => Smooth.Simulate(1000, seed).Impact(ImpactMethod.Kalman))];

        Assert.InRange(Ratio(fit => fit.ValueVolatilityBps, fit => fit.ValueVolatilityStandardError), 0.7, 1.4);
        Assert.InRange(Ratio(fit => fit.NoiseVolatilityBps, fit => fit.NoiseVolatilityStandardError), 0.7, 1.4);

        double Ratio(Func<PriceImpact, double?> value, Func<PriceImpact, double?> error) =>
            MathNet.Numerics.Statistics.Statistics.StandardDeviation(fits.Select(value)) / fits.Average(error)!.Value;
    }

    [Fact]
    public void Intervals_hold_where_volatility_clusters()
    {
        var truth = new ImpactSimulation { VolatilityClustering = 0.7 };

        IEnumerable<double> errors = Enumerable.Range(1, 60)
            .SelectMany(seed => truth.Simulate(3000, seed, days: 2).Impact(ImpactMethod.Auto).Errors(truth));

        Assert.InRange(errors.Average(error => Math.Abs(error) < 1.96 ? 1 : 0), 0.92, 0.98);
    }

    [Fact]
    public void The_likelihood_ratio_tests_reject_what_is_false_and_no_more()
    {
        ImpactSimulation symmetric =
            Smooth with { SellPermanentSign = 2, SellPermanentSize = 0.9, SellTransitorySize = -0.6 };
        Tape unrelated = Smooth.Simulate(5000).With(Field.Size, (_, row) => 100 + (row * 37 % 400))
            .WithSigns((_, row) => new Numerics.RandomSource(row).NextSign());

        PriceImpact lopsided = Smooth.Simulate(10_000).Impact(ImpactMethod.Kalman);

        Assert.InRange(lopsided.SymmetryPValue!.Value, 0, 1e-4);
        Assert.InRange(lopsided.OrderFlowPValue!.Value, 0, 1e-4);
        Assert.InRange(symmetric.Simulate(10_000).Impact(ImpactMethod.Kalman).SymmetryPValue!.Value, 0.01, 1);
        Assert.InRange(unrelated.Impact(ImpactMethod.Kalman).OrderFlowPValue!.Value, 0.01, 1);
    }

    [Fact]
    public void Shares_of_variance_are_those_of_the_simulation()
    {
        Tape tape = new ImpactSimulation { OvernightVolatilityBps = 300 }.Simulate(20_000, days: 4);
        double[] prices = tape.Numbers(Field.Price)!.Values;
        double total = prices.Zip(prices.Skip(1), (before, price) => Math.Pow(1e4 * Math.Log(price / before), 2)).Sum();
        double jumps = Squares("TruePermanentJumpBps") + (2 * Squares("TrueTransitoryJumpBps"));
        double nights =
            ((int[])[5000, 10_000, 15_000]).Sum(row => Math.Pow(1e4 * Math.Log(prices[row] / prices[row - 1]), 2));

        PriceImpact fit = tape.Impact();

        Assert.Equal(100 * nights / total, fit.OvernightPercent!.Value, 1e-6);
        Assert.Equal(100 * jumps / total, fit.JumpPercent!.Value, 2.0);
        Assert.Equal(100 * 20_000 * ((2 * 2) + (2 * 3 * 3)) / total, fit.ContinuousPercent!.Value, 2.0);
        double? all = fit.MicrostructurePercent + fit.ContinuousPercent + fit.JumpPercent + fit.OvernightPercent;
        Assert.Equal(100, all!.Value, 1e-9);
        Assert.Equal(tape.Jumps().Count, fit.PermanentJumps + fit.TransitoryJumps);

        double Squares(string column) => ((NumberColumn)tape.Find(column)!).Values.Sum(jump => jump * jump);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Trades_that_cannot_tell_a_value_say_why(ImpactMethod method)
    {
        Tape tape = Smooth.Simulate(1400, days: 7);

        Assert.Null(Expect(ImpactStatuses.TooFewTrades, Smooth.Simulate(20)).NoiseVolatilityBps);
        Assert.Null(Expect(ImpactStatuses.ConstantPrices, tape.With(Field.Price, (_, _) => 7)).NoiseVolatilityBps);
        Assert.Null(Expect(ImpactStatuses.OneSidedFlow, tape.WithSigns((_, _) => 1)).BuyPermanentBps);
        Assert.Null(Expect(ImpactStatuses.NoSigns, tape.WithSigns((_, _) => 0)).BuyPermanentBps);
        Assert.NotNull(Expect(ImpactStatuses.WithinWarmUp, Smooth.Simulate(100)).BuyPermanentBps);
        Assert.Equal(0, Expect(ImpactStatuses.OneDay, Smooth.Simulate(300)).OvernightPercent);
        Assert.NotNull(Expect(ImpactStatuses.NoSizes, tape.With(Field.Size, (_, _) => double.NaN)).BuyPermanentBps);

        PriceImpact equal = Expect(ImpactStatuses.EqualSizes, tape.With(Field.Size, (_, _) => 0.3));
        Assert.Null(equal.BuyPermanentSize);
        Assert.Equal(Assert.NotNull(equal.BuyPermanentSign), equal.BuyPermanentBps);

        PriceImpact Expect(string status, Tape input)
        {
            PriceImpact impact = input.Impact(method);

            // So short a sample may also leave the impact in doubt.
            Assert.Contains(impact.Status, (string[])[status, ImpactStatuses.Join(status, ImpactStatuses.NearZero)]);
            Assert.All(impact.Numbers(), number => Assert.True(double.IsFinite(number)));
            return impact;
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_pure_bounce_is_all_transitory(ImpactMethod method)
    {
        Tape tape = Smooth.Simulate(3000);
        sbyte[] signs = tape.Signs(Field.Sign)!.Values;

        PriceImpact fit = tape.With(Field.Price, (_, row) => 100 + (0.01 * signs[row])).Impact(method);

        Assert.Equal(1, fit.BuyTransitoryBps!.Value, 1e-3);
        Assert.Equal(0, fit.BuyPermanentSign!.Value, 1e-3);
        Assert.Equal(0, fit.BuyPermanentSize!.Value, 1e-4);
        Assert.Equal(100, fit.MicrostructurePercent!.Value, 1e-3);
    }
}
