using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

/// <summary>The rows of Tables 2 and 7 of Jondeau, Lahaye and Rockinger.</summary>
public class PaperTableTests
{
    [Theory]
    [InlineData(ImpactMethod.Particle)]
    [InlineData(ImpactMethod.Kalman)]
    public void The_surprise_regression_is_the_papers_plain_one(ImpactMethod method)
    {
        Tape tape = new ImpactSimulation().Simulate(1500);
        PriceImpact fit = tape.Impact(method);
        double[] prices = tape.Numbers(Field.Price)!.Snapped;
        double[] sizes = tape.Numbers(Field.Size)!.Values;
        long[] times = tape.Times!.Values;
        double[] signs = Column(i => tape.Signs(Field.Sign)!.Values[i]);
        double[] volumes = Column(i => signs[i] * Math.Max(0, Math.Log(100 * sizes[i] / fit.ReferenceSize!.Value)));
        double[] returns = Column(i => i == 0 ? 0 : 1e4 * Math.Log(prices[i] / prices[i - 1]));
        double[] seconds = Column(i => i == 0 ? 0 : (times[i] - times[i - 1]) / 1e7);
        double[][][] groups =
            [[Column(_ => 1)], Lags(volumes), Lags(signs), Lags(returns), [seconds, .. Lags(seconds)]];
        var plain = new RobustRegression([.. groups.SelectMany(group => group).Select(column => column.AsMemory())]);

        (double? Value, double? Error)[] rows =
        [
            (fit.SurpriseConstant, fit.SurpriseConstantStandardError),
            (fit.SurpriseVolume, fit.SurpriseVolumeStandardError),
            (fit.SurpriseSign, fit.SurpriseSignStandardError),
            (fit.SurpriseReturn, fit.SurpriseReturnStandardError),
            (fit.SurpriseDuration, fit.SurpriseDurationStandardError),
        ];
        for (int row = 0; row < rows.Length; row++)
        {
            double[] weights = [.. groups.SelectMany((group, i) => group.Select(_ => i == row ? 1.0 : 0))];
            Estimate expected = plain.Combine(weights).Of(plain.Fit(volumes));
            Assert.Equal(expected.Value, rows[row].Value!.Value, 1e-6);
            Assert.Equal(expected.Error, rows[row].Error!.Value, 1e-6);
        }

        double[] Column(Func<int, double> value) => [.. Enumerable.Range(0, tape.Count).Select(value)];

        double[][] Lags(double[] values) =>
            [.. Enumerable.Range(1, 10).Select(lag => Column(i => i < lag ? 0 : values[i - lag]))];
    }

    [Fact]
    public void The_shares_of_variance_break_down_as_the_truth_does()
    {
        Tape tape = new JumpSimulation { JumpRate = 0.005 }.Simulate(20_000);
        double[] permanent = ((NumberColumn)tape.Find("TruePermanentJumpBps")!).Values;
        double[] transitory = ((NumberColumn)tape.Find("TrueTransitoryJumpBps")!).Values;
        double percent = tape.Observe().Sum(trade => trade.Step.Change * trade.Step.Change) / 100;

        PriceImpact fit = tape.Impact(ImpactMethod.Particle);

        Assert.Equal(20_000 * 2 * 20 * 20 / percent, fit.ContinuousPercentNoise!.Value, 2.0);
        Assert.Equal(20_000 * 10 * 10 / percent, fit.ContinuousPercentValue!.Value, 2.0);
        Assert.Equal(2 * Squares(transitory, 1), fit.JumpPercentTransitoryUp!.Value, 2.0);
        Assert.Equal(2 * Squares(transitory, -1), fit.JumpPercentTransitoryDown!.Value, 2.0);
        Assert.Equal(Squares(permanent, 1), fit.JumpPercentPermanentUp!.Value, 2.0);
        Assert.Equal(Squares(permanent, -1), fit.JumpPercentPermanentDown!.Value, 2.0);
        double? parts = fit.JumpPercentTransitoryUp + fit.JumpPercentTransitoryDown
            + fit.JumpPercentPermanentUp + fit.JumpPercentPermanentDown;
        Assert.Equal(fit.JumpPercent!.Value, parts!.Value, 1e-9);

        double Squares(double[] jumps, int side) => jumps.Where(jump => jump * side > 0).Sum(j => j * j) / percent;
    }
}
