using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics;

namespace MarketMicro.Tests.Intensity;

/// <summary>Tapes that the paper's model does not describe: fills, clustered orders and coarse stamps.</summary>
public sealed class OrderIntensityTests
{
    [Fact]
    public void Splitting_orders_into_fills_changes_no_estimate()
    {
        double[] waits = Draw(1000, random => 0.5 + (20 * random.NextExponential()));
        Tape fills = Trials.FromWaits(waits.SelectMany(wait => new[] { 2e-5, 2e-5, wait - 4e-5 }));

        TradeIntensity whole = Trials.Measure(Trials.FromWaits(waits));
        TradeIntensity split = Trials.Measure(fills);
        TradeIntensity printed = Trials.Measure(fills, new() { AsPrinted = true });

        Assert.Equal((1000, 3001, 3e-5, "Orders"), (split.Count, split.TradeCount, split.OrderGap, split.Unit));
        Assert.Equal(whole.Intensity!.Value, split.Intensity!.Value, 1e-6);
        Assert.Equal((3000, null, "Stamps"), (printed.Count, printed.OrderGap, printed.Unit));
        Assert.Null(printed.ExpectedWait);
    }

    [Fact]
    public void The_last_fill_of_a_day_makes_no_wait_of_the_night()
    {
        IEnumerable<double> day = Enumerable.Range(0, 100).SelectMany(_ => new[] { 10.0, 2e-5 });

        TradeIntensity result = Trials.Measure(Trials.FromWaits([.. day, 100_000, .. day]));

        Assert.Equal(200, result.Count);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.01)]
    public void Clustered_orders_are_covered_as_promised_and_their_wait_has_a_mean(double significance)
    {
        Tape tape = Trials.FromWaits(Clustered(10_000));
        var settings = new IntensitySettings { Significance = significance };

        TradeIntensity result = Trials.Measure(tape, settings);
        double[] lower = Trials.Column(tape, "LowerWait", settings);
        double[] upper = Trials.Column(tape, "UpperWait", settings);
        double[] waits = Array.FindAll(Trials.Column(tape, "Duration"), wait => wait > 0)[1..];

        Assert.Equal(("QuasiLikelihood", true), (result.Estimator, result.Calibrated));
        Assert.Equal(result.MeanDuration!.Value, result.ExpectedWait!.Value, 0.3 * result.MeanDuration.Value);
        Assert.InRange(waits.Where((wait, i) => wait < lower[i]).Count() / (significance * waits.Length), 0.3, 0.7);
        Assert.InRange(waits.Where((wait, i) => wait > upper[i]).Count() / (significance * waits.Length), 0.3, 0.7);
    }

    [Fact]
    public void With_a_given_omega_later_trades_change_no_forecast()
    {
        double[] waits = [.. Clustered(600), .. Clustered(600).SelectMany(wait => new[] { wait, 2e-3 })];
        var settings = new IntensitySettings { Omega = 0.9 };

        double[] early = Trials.Column(Trials.FromWaits(waits[..700]), "UpperWait", settings);

        Assert.Equal(early, Trials.Column(Trials.FromWaits(waits), "UpperWait", settings)[..early.Length]);
    }

    [Fact]
    public void A_corrected_forecast_agrees_with_itself_and_leaves_the_unseen_tail_to_the_model()
    {
        var calibration = new WaitCalibration();
        Array.ForEach(Draw(2000, random => Math.Pow(random.NextDouble(), 3)), calibration.Add);
        var belief = new RateBelief(8, 20);
        var forecast = new WaitForecast(belief, calibration, 0);

        double rest = forecast.Exceeded(0.3, elapsed: 1);

        Assert.Equal(0.7, forecast.Probability(forecast.Exceeded(0.3)), 1e-7);
        Assert.Equal(0.3, (1 - forecast.Probability(1 + rest)) / (1 - forecast.Probability(1)), 1e-7);
        Assert.Equal(belief.WaitExceeded(1e-6), forecast.Exceeded(1e-6), 1e-6);
    }

    [Fact]
    public void The_quasi_likelihood_finds_the_top_of_its_plain_sum_near_the_true_omega()
    {
        double mean = 1;
        double[] waits = Draw(3000, random =>
        {
            double wait = mean * random.NextExponential();
            mean = (0.95 * mean) + (0.05 * wait);
            return wait;
        });

        (double omega, double error) = new QuasiLikelihood(waits, CancellationToken.None).Estimate();

        Assert.Equal(Generate.LinearSpaced(191, 0.8, 0.99).MaxBy(Height), omega, 1e-3);
        Assert.InRange(error, 0.001, 0.02);
        Assert.Equal(0.95, omega, 3 * error);

        double Height(double memory)
        {
            double expected = waits.Average();
            double sum = 0;
            foreach (double wait in waits)
            {
                sum -= Math.Log(expected) + (wait / expected);
                expected = (memory * expected) + ((1 - memory) * wait);
            }

            return sum;
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    public void A_burst_shows_where_every_stamp_has_a_trade(double step)
    {
        Tape tape = Trials.FromWaits([.. Stamps(300, trades: 4), .. Stamps(20, trades: 80)]);

        double[] rates = Trials.Column(tape, "Intensity", hours: new() { Continuous = true });
        TradeIntensity result = Trials.Measure(tape, hours: new() { Continuous = true });

        Assert.Equal(4, step * rates[1199], 0.01);
        Assert.Equal(80, step * result.Intensity!.Value, 1.0);
        Assert.Equal(("Trades", "Stamps are too coarse"), (result.Unit, result.Status));
        Assert.InRange(step, result.LowerWait!.Value, result.UpperWait!.Value);

        IEnumerable<double> Stamps(int count, int trades) =>
            Enumerable.Range(0, count * trades).Select(i => i % trades == 0 ? step : 0);
    }

    /// <summary>Three orders in five follow the last 300 times as quickly.</summary>
    private static double[] Clustered(int count) =>
        Draw(count, random => 0.2 + ((random.NextDouble() < 0.6 ? 1 : 300) * random.NextExponential()));

    private static double[] Draw(int count, Func<RandomSource, double> next)
    {
        var random = new RandomSource();
        return [.. Enumerable.Range(0, count).Select(_ => next(random))];
    }
}
