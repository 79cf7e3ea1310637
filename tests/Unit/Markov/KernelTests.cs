using CsCheck;
using MarketMicro.Markov;
using MarketMicro.Numerics;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Tests.Markov;

public class KernelTests
{
    [Fact]
    public void The_constants_equal_their_integrals()
    {
        double squared = Integrate(u => Math.Pow(PlainKernel.Kernel(u), 2));
        double convolved =
            Integrate(v => Math.Pow(Integrate(u => PlainKernel.Kernel(u) * PlainKernel.Kernel(u + v)), 2));

        Assert.Equal(1, Integrate(PlainKernel.Kernel), 1e-13);
        Assert.Equal(0, Integrate(u => u * u * PlainKernel.Kernel(u)), 1e-13);
        Assert.Equal(Math.Pow(squared, 3), KernelStatistic.BiasConstant, 1e-13);
        Assert.Equal(Math.Pow(convolved, 3), KernelStatistic.VarianceConstant, 1e-13);
    }

    [Fact]
    public void The_statistic_equals_the_double_loop() =>
        Gen.Select(Gen.Int[60, 700], Gen.OneOfConst(0, 2, 4, 30), Gen.Int[1, 4], Gen.Double[0.3, 6], Gen.Int).Check(
            drawn =>
            {
                (int count, int levels, int lag, double factor, int seed) = drawn;
                AssertEqualsTwin(Simulate(new() { Levels = levels, Resolution = 1 }, count, seed), lag, factor);
            },
            cases: 30);

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void The_statistic_equals_the_double_loop_when_the_work_is_shared(int levels) =>
        AssertEqualsTwin(Simulate(new() { Levels = levels }, 3300, seed: 1), lag: 1, factor: 1);

    [Fact]
    public void The_bootstrap_keeps_the_levels_and_their_durations_but_not_the_memory()
    {
        DurationSample data = Simulate(new() { HiddenVolatility = 1.5 }, 5000, seed: 1);

        KernelSample drawn = new MarkovBootstrap(data, 5000, 1, 1).Sample(new RandomSource());

        KernelSample original = KernelSample.Of(data);
        Assert.Equal(4, drawn.Spreads.Distinct().Count());
        Assert.Equal(WithSpread(original), WithSpread(drawn), 0.05);
        Assert.InRange(WithLast(original), 0.3, 1);
        Assert.InRange(WithLast(drawn), -0.1, 0.1);

        static double WithSpread(KernelSample sample) => Correlation.Pearson(sample.Spreads, sample.Durations);
        static double WithLast(KernelSample sample) =>
            Correlation.Pearson(sample.Durations[1..], sample.Durations[..^1]);
    }

    private static DurationSample Simulate(MarkovSpreadSimulation model, int count, int seed) =>
        DurationSample.Of(SpreadProcess.Sample(model, new(count) { Days = 3 }, new RandomSource(seed)), adjust: true);

    private static void AssertEqualsTwin(DurationSample data, int lag, double factor)
    {
        KernelSample sample = KernelSample.Of(data);
        double plain = PlainKernel.Statistic(sample, lag, factor);
        Assert.Equal(plain, KernelStatistic.Of(sample, lag, factor, default), 1e-9);
    }

    // For smooth functions that vanish at both ends the trapezoid rule is exact to rounding.
    private static double Integrate(Func<double, double> function) =>
        Enumerable.Range(-150, 301).Sum(step => function(step / 10.0)) / 10;
}
