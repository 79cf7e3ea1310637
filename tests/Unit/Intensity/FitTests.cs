using CsCheck;
using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics;

namespace MarketMicro.Tests.Intensity;

public sealed class FitTests
{
    private static readonly Gen<double[]> Waits = Gen.Double[-9, 6].Select(Math.Exp).Array[30, 400];

    [Theory]
    [InlineData("durations/acdm-share.csv", 34_777, 0.899010, 9.90194, 324.184, -106274.838)]
    [InlineData("quotes/ibm-1990.csv", 53_717, 0.886450, 8.80669, 1526.598, -226858.331)]
    public void Real_tapes_give_the_values_of_an_independent_script(
        string file, int count, double omega, double alpha, double beta, double logLikelihood)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);

        TradeIntensity result = Trials.Measure(RealData.Read(file));

        Assert.Equal(count, result.Count);
        Assert.Equal(omega, result.Omega!.Value, 1e-5);
        Assert.Equal(alpha, result.Alpha!.Value, 1e-3);
        Assert.Equal(beta, result.Beta!.Value, 1e-2);
        Assert.Equal(logLikelihood, result.LogLikelihood!.Value, 1e-3);
    }

    [Fact]
    public void The_telescoped_likelihood_equals_the_plain_sum() =>
        Gen.Select(Waits, Gen.OneOf(Gen.Double[0.01, 1], Gen.Const(1.0)), Gen.OneOfConst(0, 0.5, 1e4)).Check(sample =>
        {
            (double[] waits, double omega, double alpha) = sample;

            double fast = DurationLikelihood.Evaluate(waits, omega, new RateBelief(alpha, 3 * alpha)).LogLikelihood;

            Assert.Equal(PlainFilter.LogLikelihood(waits, omega, alpha, 3 * alpha), fast, 1e-6);
        });

    [Theory]
    [InlineData(0.6)]
    [InlineData(0.95)]
    [InlineData(1)]
    public void No_omega_fits_better_than_the_estimate(double truth)
    {
        foreach (Tape tape in Trials.Simulate(new IntensitySimulation { Omega = truth }, 30, 60))
        {
            double[] waits = Trials.Column(tape, "Duration");

            double best = Generate.LinearSpaced(200, 0.02, 1).Max(omega => PlainFilter.LogLikelihood(waits, omega));

            Assert.True(Trials.Measure(tape).LogLikelihood >= best - 1e-4);
        }
    }

    [Fact]
    public void The_unit_of_time_changes_neither_omega_nor_the_gain() => Waits.Check(
        waits =>
        {
            IntensityFit seconds = Fit(waits);
            IntensityFit days = Fit(Array.ConvertAll(waits, wait => wait / 86_400));

            Assert.Equal(seconds.Omega, days.Omega, 1e-5);
            Assert.Equal(seconds.Gain, days.Gain, 1e-6);
        },
        30);

    [Fact]
    public void Simulated_series_give_back_their_omega_and_are_covered_as_promised()
    {
        Tape[] tapes = Trials.Simulate(new IntensitySimulation { Omega = 0.9 }, 100, 500);

        double[] errors = [.. tapes.Select(tape => Trials.Measure(tape))
            .Select(fit => (fit.Omega - 0.9) / fit.OmegaStandardError ?? 9)];
        (double below, double above) = Trials.Misses(tapes);

        Assert.InRange(errors.Count(error => Math.Abs(error) <= 3), 95, 100);
        Assert.InRange(errors.Count(error => Math.Abs(error) <= 1), 55, 80);
        Assert.InRange(below, 0.02, 0.03);
        Assert.InRange(above, 0.02, 0.03);
    }

    [Fact]
    public void The_filtered_intensity_is_unbiased_for_the_true_rate()
    {
        Tape[] tapes = Trials.Simulate(new IntensitySimulation { Omega = 0.9 }, 1000, 100);

        double ratio = tapes.Average(
            tape => (double)tape.Find("TrueIntensity")![99]!
                / Trials.Measure(tape, new() { Omega = 0.9 }).Intensity!.Value);

        Assert.Equal(1, ratio, 0.03);
    }

    [Fact]
    public void A_constant_rate_is_rejected_no_more_often_than_the_level()
    {
        TradeIntensity[] fits =
            [.. Trials.Simulate(new() { Omega = 1 }, 600, 100).Select(tape => Trials.Measure(tape))];

        Assert.InRange(fits.Count(fit => fit.PValue < 0.05), 6, 30);
        Assert.All(
            fits.Where(fit => fit.Omega == 1),
            fit => Assert.Equal(
                (0, 1, null, "Constant rate"),
                (fit.LogLikelihoodGain, fit.PValue, fit.OmegaStandardError, fit.Status)));
    }

    [Theory]
    [InlineData(0.8, null)]
    [InlineData(0.8, 0.7)]
    [InlineData(1, null)]
    public void No_start_on_a_grid_fits_better_than_the_estimated_one(double truth, double? given)
    {
        foreach (Tape tape in Trials.Simulate(new IntensitySimulation { Omega = truth }, 10, 80))
        {
            double[] waits = Trials.Column(tape, "Duration");

            TradeIntensity fit = Trials.Measure(tape, new() { EstimatePrior = true, Omega = given });

            double best = (from alpha in Generate.LogSpaced(11, 0, 5)
                           from mean in Generate.LogSpaced(21, -1, 1)
                           select Height(alpha, alpha * mean * waits[..5].Average())).Max();
            Assert.Equal(Height(fit.PriorAlpha!.Value, fit.PriorBeta!.Value), fit.LogLikelihood!.Value, 1e-3);
            Assert.True(fit.LogLikelihood >= best - 1e-3, $"{fit.LogLikelihood} < {best}");
            Assert.Equal(
                fit.LogLikelihood.Value + (79 * (Math.Log(waits.Average()) + 1)), fit.LogLikelihoodGain!.Value, 1e-9);

            double Height(double alpha, double beta) => PlainFilter.LogLikelihood(waits, fit.Omega!.Value, alpha, beta);
        }
    }

    [Fact]
    public void Taking_out_a_daily_pattern_leaves_a_constant_rate_and_answers_in_real_seconds()
    {
        // Waits grow from 10 seconds at midnight to 100 at noon, and shrink again.
        var random = new RandomSource();
        var waits = new List<double>();
        for (double now = 0; now < 10.5 * 86_400; now += waits[^1])
        {
            waits.Add((55 - (45 * Math.Cos(2 * Math.PI * now / 86_400))) * random.NextExponential());
        }

        Tape tape = Trials.FromWaits(waits);
        TradeIntensity plain = Trials.Measure(tape);
        TradeIntensity adjusted = Trials.Measure(tape, new() { AdjustTimeOfDay = true });

        Assert.True(plain.Omega < 0.98 && adjusted.Omega > 0.995);
        Assert.True(adjusted.LogLikelihood > plain.LogLikelihood);
        Assert.Equal(100, adjusted.ExpectedWait!.Value, 15.0);
        Assert.Equal(adjusted.Intensity, Trials.Column(tape, "Intensity", new() { AdjustTimeOfDay = true })[^1]);
    }

    [Fact]
    public void A_fit_stops_when_asked() => Assert.Throws<OperationCanceledException>(
        () => new OmegaSearch([1, 2, 3], new CancellationToken(canceled: true)).Fit(null));

    private static IntensityFit Fit(double[] waits) => new OmegaSearch(waits, CancellationToken.None).Fit(null);
}
