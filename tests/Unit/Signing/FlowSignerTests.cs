using CsCheck;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

public class FlowSignerTests
{
    // Most prices repeat, so these trades go to the model of flow.
    private static readonly RollSimulation CoarseGrid = new() { TickSize = 0.25, Persistence = 0.5, SplitFills = 0.2 };

    [Fact]
    public void Real_tapes_are_signed_better_than_by_the_tick_rule_with_honest_probabilities()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        (Scorecard Auto, Scorecard Tick)[] cards =
        [
            .. Markets.Select(Market)
                .Select(days => (Scorecard.Of(days, SignMethod.Flow), Scorecard.Of(days, SignMethod.Tick))),
        ];

        Assert.InRange(cards.Average(card => card.Auto.Accuracy - card.Tick.Accuracy), 3, 100);
        Assert.InRange(cards.Min(card => card.Auto.Accuracy - card.Tick.Accuracy), -1.5, 100);
        Assert.InRange(cards.Average(card => card.Auto.Confidence - card.Auto.Accuracy), -3, 3);
    }

    [Theory]
    [InlineData(0, 0.8, 0)]
    [InlineData(0.01, 0, 0)]
    [InlineData(0.01, 0.4, 0.2)]
    public void Variants_of_the_Roll_model_are_recognised(double tick, double persistence, double fills)
    {
        var card = Scorecard.Of(
            [Simulate(5000, model: new() { TickSize = tick, Persistence = persistence, SplitFills = fills })],
            SignMethod.Flow);

        Assert.InRange(card.Accuracy, 95, 100);
        Assert.Equal(card.Accuracy, card.Confidence, 2.0);
    }

    [Fact]
    public void The_Roll_models_efficient_price_and_spread_are_recovered_over_many_pieces()
    {
        Series day = Simulate(100_000);
        double[] truth = ((NumberColumn)day.Tape.Find("TrueEfficientPrice")!).Values;

        SignedTrades signed = day.Sign(SignMethod.Flow);

        Assert.InRange(signed.EfficientPrices.Zip(truth, (a, b) => Math.Log(a / b)).RootMeanSquare(), 0, 4e-5);
        Close.Each(truth.Select(price => 2e-4 * price), signed.HalfSpreads, 1e-3);
    }

    [Fact]
    public void A_spread_of_one_tick_is_found()
    {
        SignedTrades signed = Simulate(5000, model: CoarseGrid with { HalfSpread = 1e-6 }).Sign(SignMethod.Flow);

        Close.Within(0.02, 0.125, signed.HalfSpreads.Median());
    }

    [Fact]
    public void A_sweep_takes_its_direction_even_where_its_first_price_is_a_downtick()
    {
        Series day = Simulate(2000, model: CoarseGrid);
        double last = day.Prices[^1];
        long later = day.Times[^1] + TimeSpan.TicksPerMinute;

        Series swept = Day([.. day.Prices, last - 1, last - 0.75, last - 0.5], [.. day.Times, later, later, later]);

        Assert.Equal([1, 1, 1], swept.Sign(SignMethod.Flow).Signs[^3..]);
    }

    [Fact]
    public void Sizes_that_one_side_favours_are_learnt_without_labels()
    {
        Series day = Simulate(10_000, model: CoarseGrid with { EfficientVariance = 3e-7 });
        var random = new RandomSource();
        double[] telling = [.. day.Truth().Select(sign => (sign > 0) == (random.NextDouble() < 0.95) ? 100.0 : 200)];

        double Accuracy(double[]? sizes) =>
            Scorecard.Of([Day([.. day.Prices], [.. day.Times], sizes, day.Truth())], SignMethod.Flow).Accuracy;

        Assert.InRange(Accuracy(telling) - Accuracy(null), 2, 100);
    }

    [Fact]
    public void Mirrored_prices_swap_buys_and_sells_and_the_unit_of_size_changes_nothing() => Gen.Int.Check(
        seed =>
        {
            Series day = Simulate(1000, seed, CoarseGrid);
            double[] buys = day.Sign(SignMethod.Flow).BuyProbabilities;
            Series mirrored = day.WithPrices(price => 200 - price);
            Series inLots = Day([.. day.Prices], [.. day.Times], [.. day.Sizes.ToArray().Select(size => size / 1000)]);

            Close.Each(buys.Select(buy => 1 - buy), mirrored.Sign(SignMethod.Flow).BuyProbabilities, 1e-5);
            Close.Each(buys, inLots.Sign(SignMethod.Flow).BuyProbabilities, 1e-5);
        },
        cases: 20);

    [Fact]
    public void Gaps_fall_into_powers_of_ten_from_100_microseconds()
    {
        Assert.Equal([0, 1, 9], new[] { 0, 1, long.MaxValue / 2 }.Select(FlowScales.GapClass));
        for (long power = 1000, expected = 2; expected < FlowStep.Gaps; power *= 10, expected++)
        {
            Assert.Equal((expected - 1, expected), (FlowScales.GapClass(power - 1), FlowScales.GapClass(power)));
        }
    }

    [Fact]
    public void The_simulator_has_the_persistence_fills_and_grid_that_it_is_given()
    {
        Series day = Simulate(20_000, model: CoarseGrid);
        sbyte[] signs = day.Truth();
        long[] times = day.Times.ToArray();
        ILookup<bool, int> products =
            Enumerable.Range(1, day.Count - 1).ToLookup(i => times[i] == times[i - 1], i => signs[i] * signs[i - 1]);

        Assert.Equal(0.2, (double)products[true].Count() / day.Count, 0.01);
        Assert.Equal(1, products[true].Average());
        Assert.Equal(0.5, products[false].Average(), 0.02);
        Assert.All(day.Prices.ToArray(), price => Assert.Equal(0, price % 0.25));
    }
}
