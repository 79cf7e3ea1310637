using MarketMicro.Inventory;
using static MarketMicro.Tests.Inventory.SimulatedFlow;

namespace MarketMicro.Tests.Inventory;

public sealed class SegmentationTests
{
    public static TheoryData<PatchMethod> Methods => [.. Enum.GetValues<PatchMethod>()];

    [Theory]
    [InlineData(3, 100, 0.95307287)]
    [InlineData(3.5, 1000, 0.97907018)]
    [InlineData(50, 15, 0)]
    public void The_confidence_of_the_largest_t_meets_its_check_values(double t, int steps, double expected) =>
        Assert.Equal(expected, TTest.Confidence(t, steps), 1e-8);

    [Fact]
    public void The_t_test_cuts_where_it_does_on_the_full_series() => Flows.Small.Check(
        flow => Assert.Equal(
            PlainSegmentation.TTestBounds(PlainSegmentation.Series(flow), 0.01), Cut(flow, PatchMethod.Global)),
        cases: 60);

    [Fact]
    public void The_search_comes_close_to_the_best_partition_over_all_steps() => Flows.Small.Check(flow =>
    {
        double penalty = LikelihoodSearch.Penalty(flow.Count, 0.01);
        double least = PlainSegmentation.LeastCost(PlainSegmentation.EveryStep(flow), penalty);
        List<int> bounds = LikelihoodSearch.Bounds(flow, 0.01, CancellationToken.None);
        double found = PlainSegmentation.Cost(flow, bounds, penalty);

        Assert.Equal(least, PlainSegmentation.LeastCost(Tally.Along(flow), penalty), 1e-9);

        // The search is not exact: it may miss a cut that barely pays.
        Assert.InRange(found - least, -1e-9, penalty / 2);
    });

    [Theory]
    [MemberData(nameof(Methods))]
    public void Bounds_rise_from_end_to_end_in_any_unit_and_side(PatchMethod method) => Flows.Small.Check(flow =>
    {
        List<int> bounds = Cut(flow, method, minimumGap: 0);

        Assert.Equal([0, flow.Length], [bounds[0], bounds[^1]]);
        Assert.Equal(bounds.Distinct().Order(), bounds);
        Assert.Equal(bounds, Cut(flow with { Volumes = [.. flow.Volumes.Select(size => size / -1024)] }, method, 0));
    });

    [Theory]
    [MemberData(nameof(Methods))]
    public void Equal_fractional_sizes_in_one_direction_are_one_patch(PatchMethod method) =>
        Assert.Equal([0, 20_000], Cut(Flows.Of([.. Enumerable.Repeat(0.1, 20_000)]), method));

    [Theory]
    [MemberData(nameof(Methods))]
    public void Thousands_of_equal_patches_are_all_found(PatchMethod method)
    {
        Flow flow = Flows.Of([.. Enumerable.Range(0, 200_000).Select(step => step / 40 % 2 == 0 ? 1.0 : -1)]);

        Assert.Equal(Enumerable.Range(0, 5001).Select(patch => 40 * patch), Cut(flow, method));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_market_may_be_far_too_long_to_walk(PatchMethod method)
    {
        Flow buys = Flows.Buying(Enumerable.Range(0, 2000).Select(trade => 1_000_000 * trade), 2_000_000_000);
        Flow flow = buys with { Volumes = [.. buys.Volumes.Select((size, trade) => trade < 1000 ? size : -size)] };

        Assert.Contains(1000, Cut(flow, method).Select(flow.CountBefore));
    }

    // With 100 trades and this pause the mean wait is (980 + wait) / 99, and equation 9 allows 9.205 of them.
    [Theory]
    [InlineData(100, 50, false)]
    [InlineData(101, 50, true)]
    [InlineData(101, 100, true)]
    [InlineData(101, 101, false)]
    public void The_rate_test_cuts_out_a_wait_that_is_both_unlikely_and_long(int wait, int minimumGap, bool isCut)
    {
        int length = 981 + wait;
        Flow flow = Flows.Buying(Enumerable.Range(0, 100).Select(i => (10 * i) + (i < 50 ? 0 : wait - 10)), length);

        List<int> bounds =
            RateTest.Refine(flow, [0, length], new() { MinimumGap = minimumGap }, CancellationToken.None);

        Assert.Equal(isCut ? [0, 491, 490 + wait, length] : [0, length], bounds);
    }

    [Theory]
    [InlineData(0, 0.57, 0.53, 0.53)]
    [InlineData(2, 0.49, 0.70, 0.72)]
    [InlineData(4, 0.49, 0.76, 0.90)]
    public void The_methods_recover_simulated_patches(int experiment, double local, double global, double composite)
    {
        SimulatedFlow[] runs =
            [.. Enumerable.Range(1, 30).Select(seed => OfPatches(Experiments[experiment].Model, 100, seed))];

        // The references come from an independent implementation. Each mean has a standard error of up to 0.03.
        Assert.Equal(local, Score(PatchMethod.Local, 0), 0.08);
        Assert.Equal(global, Score(PatchMethod.Global, 0), 0.08);
        Assert.Equal(composite, Score(PatchMethod.Composite, 0), 0.08);
        Assert.InRange(Score(PatchMethod.Likelihood, 50), experiment == 2 ? 0.83 : composite - 0.03, 1);
        Assert.InRange(Score(PatchMethod.Order, 50), Score(PatchMethod.Likelihood, 50) - 0.01, 1);

        double Score(PatchMethod method, int gap) => runs.Average(run => run.LocalJaccard(run.Split(method, gap)));
    }

    [Theory]
    [InlineData(0.01, 0)]
    [InlineData(0.1, 1)]
    public void The_default_leaves_steady_flow_whole(double rate, double sizeDispersion)
    {
        int cut = Enumerable.Range(1, 300)
            .Count(seed => Cut(Steady(3000, rate, 0.5, sizeDispersion, seed), PatchMethod.Order).Count > 2);

        Assert.InRange(cut, 0, 9);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_stop_is_honoured(PatchMethod method) => Assert.Throws<OperationCanceledException>(() =>
        Segmentation.Bounds(Flows.Of(1, 0, -1), new() { Method = method }, new CancellationToken(canceled: true)));
}
