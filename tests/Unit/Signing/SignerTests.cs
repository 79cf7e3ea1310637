using CsCheck;
using MarketMicro.Signing;
using MarketMicro.Tapes;
using static MarketMicro.Tests.Signing.SigningCases;

namespace MarketMicro.Tests.Signing;

/// <summary>What holds for every method.</summary>
public class SignerTests
{
    private static readonly SigningSettings Quick = new() { Sweeps = 200 };

    private static readonly Gen<Series> Days = Gen.Select(
        Gen.Int[30, 400],
        Gen.Int,
        Gen.OneOfConst(0, 0.01, 0.1),
        (count, seed, tick) =>
            Simulate(count, seed, new() { TickSize = tick, Persistence = 3 * tick, SplitFills = tick }));

    public static TheoryData<SignMethod> Methods => [.. Enum.GetValues<SignMethod>()];

    public static TheoryData<SignMethod> ExactMethods => [.. Enum.GetValues<SignMethod>().Except([SignMethod.Gibbs])];

    [Theory]
    [InlineData(SignMethod.Auto, 98.5)]
    [InlineData(SignMethod.RegimeSwitching, 98.5)]
    [InlineData(SignMethod.Gibbs, 98.5)]
    [InlineData(SignMethod.Approximation, 95)]
    public void The_Roll_model_of_table_2_is_signed(SignMethod method, double least) => Assert.InRange(
        Scorecard.Of([Simulate(20_000).WithoutTimes()], method, new() { Sweeps = 3000 }).Accuracy, least, 100);

    [Fact]
    public void The_filter_and_the_tick_rule_score_what_the_paper_and_theory_say()
    {
        Series[] day = [Simulate(20_000).WithoutTimes()];

        Assert.Equal(95.7, Scorecard.Of(day, SignMethod.RegimeSwitching, new() { Filtered = true }).Accuracy, 0.5);

        // Half of the trades switch sides, which the rule sees, and it guesses at the others.
        Assert.Equal(75, Scorecard.Of(day, SignMethod.Tick).Accuracy, 1.0);
    }

    [Fact]
    public void The_tick_rule_keeps_its_sign_at_an_unchanged_price()
    {
        SignedTrades signed = TickSigner.Sign([10, 10, 9.9, 9.9, 10.1]);

        Assert.Equal([1, 1, -1, -1, 1], signed.Signs);
        Assert.Equal([0.5, 0.5, 0, 0, 1], signed.BuyProbabilities);
        Assert.Equal([10, 10, 9.95, 9.95, 10], signed.EfficientPrices);
        Assert.Equal([double.NaN, double.NaN, 0.05, 0.05, 0.1], signed.HalfSpreads);
    }

    [Theory]
    [MemberData(nameof(ExactMethods))]
    public void Inverted_prices_swap_buys_and_sells(SignMethod method) => Gen.Int.Check(
        seed =>
        {
            Series day = Simulate(200, seed);
            Close.Each(
                day.Sign(method).BuyProbabilities.Select(buy => 1 - buy),
                day.WithPrices(price => 1 / price).Sign(method).BuyProbabilities,
                1e-4);
        },
        cases: 20);

    [Theory]
    [MemberData(nameof(Methods))]
    public void The_unit_of_price_changes_nothing(SignMethod method) => Days.Check(
        day =>
        {
            SignedTrades inDollars = day.Sign(method, Quick);
            SignedTrades inCents = day.WithPrices(price => 100 * price).Sign(method, Quick);

            Close.Each(inDollars.BuyProbabilities, inCents.BuyProbabilities, 1e-3);
            Close.Each(inDollars.HalfSpreads, inCents.HalfSpreads.Select(cents => cents / 100), 1e-5);
        },
        cases: 20);

    [Theory]
    [MemberData(nameof(ExactMethods))]
    public void Causal_results_ignore_later_trades(SignMethod method) => Gen.Select(Days, Gen.Double.Unit).Check(
        example => AssertCausal(example.Item1, 1 + (int)(example.Item2 * (example.Item1.Count - 1)), method),
        cases: 40);

    [Fact]
    public void Causal_results_ignore_later_trades_on_a_day_of_many_pieces() =>
        AssertCausal(Simulate(150_000, model: new() { TickSize = 0.1, Persistence = 0.5 }), 120_001, SignMethod.Auto);

    [Fact]
    public void Gibbs_refuses_to_be_causal() => Assert.Throws<FaultException>(
        () => Simulate(50).Sign(SignMethod.Gibbs, new() { Causal = true }));

    [Fact]
    public void Gibbs_repeats_with_its_seed()
    {
        double[] Run(int seed) => Simulate(100).Sign(SignMethod.Gibbs, Quick with { Seed = seed }).BuyProbabilities;

        Assert.Equal(Run(1), Run(1));
        Assert.NotEqual(Run(1), Run(2));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Any_positive_prices_give_finite_and_consistent_results(SignMethod method)
    {
        double[][] edges = [[10], [10, 11], [.. Enumerable.Repeat(10.0, 50)], [10, 10.01, 10, 1e7, 1.001e7, 1e7, 10]];
        double[] oddSizes = [100, double.NaN, 0, 1e-300, -5, 1, 1e300];
        Gen<double[]> wild = Gen.OneOfConst(1e-9, 10, 10, 10, 10.01, 10.02, 1e7).Array[1, 3]
            .SelectMany(levels => Gen.OneOfConst(levels).Array[1, 60]);
        Gen.Select(Gen.OneOf(Gen.OneOfConst(edges), wild), Gen.Bool, Gen.Int[0, 2]).Check(example =>
        {
            (double[] prices, bool causal, int pace) = example;
            double[] sizes = [.. prices.Select((_, i) => oddSizes[i % oddSizes.Length])];
            long[] times = pace == 0 ? [] : [.. prices.Select((_, i) => i / pace * 3_000_000L)];

            SignedTrades signed =
                Day(prices, times, sizes).Sign(method, Quick with { Causal = causal && method != SignMethod.Gibbs });

            for (int i = 0; i < prices.Length; i++)
            {
                Assert.Equal(1, Math.Abs(signed.Signs[i]));
                Assert.InRange(signed.Signs[i] * (signed.BuyProbabilities[i] - 0.5), 0, 0.5);
                Assert.InRange(signed.EfficientPrices[i], double.Epsilon, double.MaxValue);
                bool moved = prices.AsSpan(0, i + 1).ContainsAnyExcept(prices[0]);
                Assert.True(double.IsNaN(signed.HalfSpreads[i]) ? !moved : signed.HalfSpreads[i] is > 0 and < 1e300);
            }
        });
    }

    [Fact]
    public void Shuffled_rows_of_two_symbols_are_signed_as_each_symbol_alone()
    {
        Series[] alone = [Simulate(300, seed: 1), Simulate(200, seed: 2, new() { TickSize = 0.1 })];
        Tape both = TapeEditing.Concat([alone[0].Tape.WithSymbol("A"), alone[1].Tape.WithSymbol("B")]);
        int[] order = [.. Enumerable.Range(0, both.Count).Select(row => row * 7 % both.Count)];
        sbyte[] expected = [.. alone.SelectMany(day => day.Sign(SignMethod.Auto).Signs)];

        SignColumn signs = BestSigns.Of(both.Take(order), CancellationToken.None, Signer.Guess).Signs(Field.Sign)!;

        Assert.Equal(order.Select(row => expected[row]), signs.Values);
    }

    [Theory]
    [InlineData(SignMethod.Auto)]
    [InlineData(SignMethod.RegimeSwitching)]
    [InlineData(SignMethod.Approximation)]
    [InlineData(SignMethod.Gibbs)]
    public void Cancellation_stops_a_fit(SignMethod method) => Assert.ThrowsAny<OperationCanceledException>(
        () => Signer.Sign(Simulate(100), method, new(), new CancellationToken(canceled: true)));

    private static void AssertCausal(Series day, int count, SignMethod method)
    {
        SignedTrades all = day.Sign(method, new() { Causal = true });
        SignedTrades first = day.Slice(0, count).Sign(method, new() { Causal = true });

        Assert.Equal(all.Signs[..count], first.Signs);
        Assert.Equal(all.BuyProbabilities[..count], first.BuyProbabilities);
        Assert.Equal(all.EfficientPrices[..count], first.EfficientPrices);
        Assert.Equal(all.HalfSpreads[..count], first.HalfSpreads);
    }
}
