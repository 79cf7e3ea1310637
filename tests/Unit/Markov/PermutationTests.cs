using CsCheck;
using MarketMicro.Markov;
using MarketMicro.Numerics;

namespace MarketMicro.Tests.Markov;

public class PermutationTests
{
    private static readonly MarkovSettings Quick = new() { Replicates = 39 };

    public static TheoryData<int> MarkovProcesses => [.. Enumerable.Range(0, SpreadProcess.Markov.Count)];

    // The bounds lie three standard errors from 5%.
    [Theory]
    [MemberData(nameof(MarkovProcesses))]
    public void About_one_Markov_process_in_twenty_is_rejected(int process) =>
        Assert.InRange(SpreadProcess.Markov[process].RejectionRate(Quick, runs: 250), 0.009, 0.091);

    [Theory]
    [InlineData("Hidden intensity", 0.85)]
    [InlineData("Extreme durations follow extreme ones", 0.6)]
    [InlineData("Durations recall the spread before", 0.7)]
    public void Memory_is_found(string name, double power) => Assert.InRange(
        SpreadProcess.NotMarkov.Single(one => one.Name == name).RejectionRate(Quick, runs: 100), power, 1);

    [Fact]
    public void A_busy_open_and_close_passes_for_memory_only_if_unadjusted()
    {
        var seasonal = new SpreadProcess("Seasonal", random =>
            SpreadProcess.Sample(new MarkovSpreadSimulation { Seasonality = 0.8 }, new(3000) { Days = 3 }, random));

        Assert.InRange(seasonal.RejectionRate(Quick, runs: 30), 0, 0.2);
        Assert.Equal(1, seasonal.RejectionRate(Quick with { Unadjusted = true }, runs: 30));
    }

    [Fact]
    public void The_p_value_the_critical_value_and_the_verdict_agree() =>
        Gen.Select(Gen.Int, Gen.Int[19, 120], Gen.OneOfConst(0.05, 0.1, 0.5), Gen.Bool).Check(
            drawn =>
            {
                (int seed, int replicates, double significance, bool bootstrap) = drawn;
                MarkovTest test = Test(Simulate(100, seed), new()
                {
                    Method = bootstrap ? MarkovMethod.Bootstrap : MarkovMethod.Permutation,
                    Replicates = replicates,
                    Significance = significance,
                });

                Assert.Equal(replicates, test.Resampled.Length);
                Assert.InRange(test.PValue!.Value, 1.0 / (replicates + 1), 1);
                Assert.Equal(test.Statistic > test.CriticalValue, test.Rejected);
            },
            cases: 40);

    [Fact]
    public void The_unit_of_the_spread_changes_nothing()
    {
        Spells spells = Simulate(500, seed: 1);
        Spells scaled = spells with { All = [.. spells.All.Select(one => one with { Spread = 64 * one.Spread })] };

        Assert.Equal(Test(spells, Quick).Resampled, Test(scaled, Quick).Resampled);
    }

    [Fact]
    public void Strata_hold_every_spell_once_and_never_mix_periods_or_common_levels()
    {
        DurationSample sample = DurationSample.Of(Simulate(2000, seed: 1), adjust: true);

        var strata = new Strata(sample);

        Assert.Equal(Enumerable.Range(0, sample.Spells.Length), strata.Ranges.SelectMany(r => strata.Order[r]).Order());
        Assert.Equal(sample.Spells.Select((_, i) => Kind(i)).Distinct().Count(), strata.Ranges.Count);
        Assert.All(strata.Ranges, range => Assert.Single(strata.Order[range].DistinctBy(Kind)));

        (int, double) Kind(int spell) => (sample.Periods[spell], sample.Spells[spell].Spread);
    }

    [Theory]
    [InlineData(MarkovMethod.Permutation)]
    [InlineData(MarkovMethod.Asymptotic)]
    [InlineData(MarkovMethod.Bootstrap)]
    public void A_test_can_be_cancelled(MarkovMethod method) => Assert.ThrowsAny<OperationCanceledException>(
        () => MarkovTester.Test(Simulate(100, 1), 1, new() { Method = method }, new CancellationToken(canceled: true)));

    private static Spells Simulate(int count, int seed) =>
        SpreadProcess.Sample(new MarkovSpreadSimulation(), new(count), new RandomSource(seed));

    private static MarkovTest Test(Spells spells, MarkovSettings settings) =>
        MarkovTester.Test(spells, 1, settings, default);
}
