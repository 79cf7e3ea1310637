using MarketMicro.Signing;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

public class EffectiveSpreadTests
{
    private static readonly RollSimulation Rough = new() { TickSize = 0.01, Persistence = 0.6, SplitFills = 0.4 };

    [Theory]
    [InlineData(0, 0, 0, 0.05)]
    [InlineData(0.01, 0, 0, 0.05)]
    [InlineData(0.1, 0, 0, 0.05)]
    [InlineData(0, 0.7, 0.4, 0.1)]
    [InlineData(0.01, 0.6, 0.4, 0.1)]
    public void Auto_finds_what_simulated_trades_paid(double tick, double persistence, double fills, double tolerance)
    {
        Series day = Simulate(5000, model: new() { TickSize = tick, Persistence = persistence, SplitFills = fills });
        double[] truth = ((NumberColumn)day.Tape.Find("TrueEfficientPrice")!).Values;
        double paid = day.Prices.ToArray().Zip(truth, (price, mid) => Math.Abs(price - mid)).Average();

        SignedTrades signed = new TapeSigner(SignMethod.Auto, new()).Sign([day], CancellationToken.None)[0];

        Close.Within(tolerance, paid, EffectiveSpread.Measure(day, signed).HalfSpread);
        Assert.InRange(signed.EfficientPrices.Zip(truth, (a, b) => Math.Abs(a - b)).Average(), 0, paid / 2);
    }

    [Fact]
    public void Auto_centres_on_the_Roll_model_and_its_errors_match_its_scatter()
    {
        RollSpread[] fits = [.. Enumerable.Range(1, 80).Select(seed => Simulate(600, seed))
            .Select(day => EffectiveSpread.Measure(day, WithTrueSigns(day)))];

        Close.Within(0.02, 2, fits.Select(fit => fit.HalfSpreadBps).Mean());
        Close.Within(0.05, 1e-8, fits.Select(fit => fit.EfficientVariance).Mean());
        Close.Within(
            0.25, fits.Select(fit => fit.HalfSpread).StandardDeviation(),
            fits.Select(fit => fit.HalfSpreadStandardError).Mean());
        Close.Within(
            0.25, fits.Select(fit => fit.EfficientVariance).StandardDeviation(),
            fits.Select(fit => fit.EfficientVarianceStandardError).Mean());
    }

    [Fact]
    public void A_sweep_pays_the_bounce_and_its_depth()
    {
        Series day = Day([99, 101, 102, 104, 99], Seconds(0, 1, 1, 1, 2), truth: [-1, 1, 1, 1, -1]);

        SignedTrades signed = WithTrueSigns(day);
        RollSpread spread = EffectiveSpread.Measure(day, signed);

        Close.Each([1, 1, 2, 4, 1], signed.HalfSpreads, 1e-9);
        Close.Each([100, 100, 100, 100, 100], signed.EfficientPrices, 1e-9);
        Close.Within(1e-9, 1.8, spread.HalfSpread);
        Close.Within(1e-9, 1, spread.Bounce);
        Assert.Equal((3, SigningStatuses.FewBounces), (spread.Observations, spread.Status));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 2)]
    public void A_second_order_pays_for_the_firsts_depth_unless_stamps_are_whole_seconds(long ticks, double paid)
    {
        long[] times = [.. Seconds(0, 1, 1, 1).Select(time => time + ticks)];

        Close.Within(1e-6, paid, WithTrueSigns(Day([99, 101, 104, 102], times, truth: [-1, 1, 1, 1])).HalfSpreads[3]);
    }

    [Theory]
    [InlineData(1e-10, 1)]
    [InlineData(1e5, 1)]
    [InlineData(1, -1)]
    public void Units_and_mirrors_change_nothing_but_the_obvious(double unit, int direction)
    {
        Series day = Simulate(1000, model: Rough);
        Series changed = Day(
            [.. day.Prices.ToArray().Select(price => unit * (100 + (direction * (price - 100))))], [.. day.Times],
            truth: [.. day.Truth().Select(sign => (sbyte)(direction * sign))]);

        Close.Each(WithTrueSigns(day).HalfSpreads, WithTrueSigns(changed).HalfSpreads.Select(h => h / unit), 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(333)]
    public void The_causal_form_reads_nothing_later(int count)
    {
        Series day = Simulate(1000, model: Rough);

        SignedTrades all = WithTrueSigns(day, new SpreadTracker(causal: true));
        SignedTrades first = WithTrueSigns(day.Slice(0, count), new SpreadTracker(causal: true));

        Assert.Equal(all.HalfSpreads[..count], first.HalfSpreads);
        Assert.Equal(all.EfficientPrices[..count], first.EfficientPrices);
    }

    [Fact]
    public void A_thin_day_leans_on_earlier_days_and_never_on_later_ones()
    {
        var tracker = new SpreadTracker(causal: false);
        Series thin = Day([101], Seconds(100_000), truth: [1]);
        Series earlier = Day([101], Seconds(0), truth: [1]);
        WithTrueSigns(Day([99, 101, 99], Seconds(10, 11, 12), truth: [-1, 1, -1]), tracker);

        RollSpread after = EffectiveSpread.Measure(thin, WithTrueSigns(thin, tracker));
        RollSpread before = EffectiveSpread.Measure(earlier, WithTrueSigns(earlier, tracker));

        Close.Within(1e-6, 1, after.HalfSpread);
        Assert.Equal(SigningStatuses.LeansOnEarlierDays, after.Status);
        Assert.Equal((null, SigningStatuses.TooFewTrades), (before.HalfSpread, before.Status));
    }

    [Fact]
    public void A_misprint_leaves_the_other_trades_alone()
    {
        Series day = Day([99, 101, 99, 10_100, 99, 101], truth: [-1, 1, -1, 1, -1, 1]);

        Close.Each([1, 1, 1, 1, 1], WithTrueSigns(day).HalfSpreads.Where((_, i) => i != 3), 1e-9);
    }

    [Fact]
    public void Auto_says_when_it_is_in_doubt()
    {
        Series noisy = Simulate(2000, model: new() { HalfSpread = 2e-5 });
        Series untimed = Simulate(2000, model: Rough).WithoutTimes();

        Assert.Equal(SigningStatuses.NewsHidesSpread, EffectiveSpread.Measure(noisy, WithTrueSigns(noisy)).Status);
        Assert.Equal(SigningStatuses.SweepsUnseen, EffectiveSpread.Measure(untimed, WithTrueSigns(untimed)).Status);
    }

    [Theory]
    [InlineData(SpreadMethod.RegimeSwitching, Statuses.Ok)]
    [InlineData(SpreadMethod.Moments, SigningStatuses.PersistentFlow)]
    public void The_papers_methods_say_when_flow_is_too_persistent(SpreadMethod method, string withSplitFills)
    {
        Assert.Equal(SigningStatuses.PersistentFlow, Simulate(2000, model: Rough).Measure(method).Status);
        Assert.Equal(withSplitFills, Simulate(2000, model: new() { SplitFills = 0.4 }).Measure(method).Status);
    }

    private static long[] Seconds(params long[] seconds) => [.. seconds.Select(at => at * TimeSpan.TicksPerSecond)];

    private static SignedTrades WithTrueSigns(Series day, SpreadTracker? tracker = null)
    {
        sbyte[] signs = day.Truth();
        var signed = new SignedTrades(
            signs, [.. signs.Select(sign => (sign + 1) / 2.0)], new double[day.Count], new double[day.Count]);
        (tracker ?? new SpreadTracker(causal: false)).Fill(day, signed);
        return signed;
    }
}
