using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Markov;

public class UnitRootTests
{
    [Fact]
    public void The_lags_are_those_of_the_papers_table() =>
        Assert.Equal([10, 8, 9, 9, 12], new[] { 6317, 3823, 5801, 6009, 15124 }.Select(PhillipsPerron.UsualLag));

    [Fact]
    public void The_statistics_are_those_of_the_R_package_urca()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Series quotes = RealData.Read("quotes/taq-quotes.csv").BySymbol()[0];

        UnitRootTest[] tests = new PhillipsPerron().TestQuotes(quotes, TestContext.Current.CancellationToken);

        Assert.All([-1.7004, -1.6972, -19.187], (urca, i) => Assert.Equal(1, tests[i].Statistic!.Value / urca, 1e-4));
        Assert.Equal([false, false, true], tests.Select(test => test.Rejected!.Value));
    }

    // MacKinnon's (2010) large-sample critical values, which come from other simulations than his p-values.
    [Theory]
    [InlineData(-3.43035, 0.01)]
    [InlineData(-2.86154, 0.05)]
    [InlineData(-2.56677, 0.10)]
    public void The_p_values_meet_the_published_critical_values(double statistic, double level) =>
        Assert.Equal(level, PhillipsPerron.PValue(statistic), 5e-4);

    [Fact]
    public void The_p_value_never_falls_as_the_statistic_rises()
    {
        double[] pValues = [.. Enumerable.Range(-20_000, 21_000).Select(step => PhillipsPerron.PValue(step / 100.0))];

        Assert.Equal(pValues.Order(), pValues);
    }

    [Fact]
    public void The_p_values_of_random_walks_are_uniform()
    {
        var random = new RandomSource();
        double[] pValues = [.. Enumerable.Range(0, 2000).Select(_ => WalkPValue()).Order()];

        Assert.All([0.05, 0.25, 0.5, 0.75, 0.95], share => Assert.Equal(share, pValues[(int)(share * 2000)], 0.035));

        double WalkPValue()
        {
            double level = 0;
            double[] walk = [.. Enumerable.Range(0, 500).Select(_ => level += random.NextNormal())];
            return PhillipsPerron.PValue(PhillipsPerron.Statistic(walk, 5, default));
        }
    }
}
