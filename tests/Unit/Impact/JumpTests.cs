using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Tests.Impact;

public class JumpTests
{
    private static readonly JumpSimulation Quiet = new() { JumpRate = 0 };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Finds_the_jumps_of_the_papers_simulation_and_few_others(int seed)
    {
        Tape tape = new JumpSimulation().Simulate(20_000, seed);

        var score = JumpScore.Of(tape, tape.Jumps());

        Assert.InRange(score.Recall, 0.93, 1);
        Assert.InRange(score.Precision, 0.85, 1);
        Assert.InRange(score.RightKind, 0.93, 1);
        Assert.InRange(Quiet.Simulate(20_000, seed).Jumps().Count, 10, 60);
    }

    [Fact]
    public void Flags_the_same_trades_as_the_papers_plain_algorithm()
    {
        var truth = new JumpSimulation();
        var normal = new JumpSettings { Tail = TailMethod.Normal };
        Tape tape = truth.Simulate(5000);

        int[] plain = [.. PaperFilter.For(truth, 64).Run(tape.Observe()).Select(jump => jump.Index)];
        int[] fast = [.. tape.Jumps(normal, JumpMethod.Trade).Select(jump => jump.Index)];

        Assert.InRange((double)plain.Intersect(fast).Count() / plain.Union(fast).Count(), 0.9, 1);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.1)]
    public void Flags_the_share_of_ordinary_trades_that_the_significance_asks_for(double significance)
    {
        List<PriceJump> jumps = Quiet.Simulate(20_000).Jumps(new(significance));

        // A trade that is wrongly left out makes the next a little more surprising.
        Assert.InRange(jumps.Count / 20_000.0, 0.7 * significance, 1.5 * significance);
        Assert.All(jumps, jump => Assert.InRange(jump.TailProbability, 0, significance));
    }

    [Fact]
    public void Hills_rule_is_blinded_by_frequent_jumps_but_sees_a_rare_one()
    {
        var hill = new JumpSettings { Tail = TailMethod.Hill };
        Tape rare = Quiet.Simulate(2000).With(Field.Price, (price, row) => row == 1500 ? price * 1.05 : price);

        Assert.InRange(new JumpSimulation().Simulate(5000).Jumps(hill).Count, 0, 5);
        Assert.Equal(1500, Assert.Single(rare.Jumps(hill)).Index);
    }

    [Fact]
    public void Steps_with_Students_tails_widen_the_automatic_band()
    {
        var random = new RandomSource();
        double walk = 100;
        Tape tape = Quiet.Simulate(20_000)
            .With(Field.Price, (_, _) => walk *= Math.Exp(0.001 * StudentT.Sample(random, 0, 1, 3)));

        Assert.InRange(tape.Jumps().Count, 10, 100);
        Assert.InRange(tape.Jumps(new() { Tail = TailMethod.Normal }).Count, 300, 2000);
    }

    [Fact]
    public void A_tenfold_rise_in_volatility_is_soon_learnt()
    {
        var random = new RandomSource(7);
        Tape tape = Quiet.Simulate(6000)
            .With(Field.Price, (price, row) => row < 3000 ? price : price * Math.Exp(0.02 * random.NextNormal()));

        Assert.InRange(tape.Jumps().Count(jump => jump.Index >= 3000), 1, 30);
    }

    [Fact]
    public void The_next_trade_of_the_day_tells_the_kind_and_a_night_is_no_jump()
    {
        Tape tape = Quiet.Simulate(2000, days: 2).With(Field.Price, (price, row) =>
            price * (row is 400 or 999 or 1999 ? 1.05 : 1) * (row >= 600 ? 0.95 : 1) * (row >= 1000 ? 2 : 1));

        List<PriceJump> jumps = tape.Jumps(new(1e-8));

        Assert.Equal(
            [
                (400, JumpKind.Transitory, 1), (600, JumpKind.Permanent, -1),
                (999, JumpKind.Pending, 1), (1999, JumpKind.Pending, 1),
            ],
            jumps.Select(jump => (jump.Index, jump.Kind, jump.Direction)));
        Assert.All(jumps, jump => Assert.Equal(1e4 * Math.Log(jump.Price / jump.ExpectedPrice), jump.SizeBps, 1e-6));
    }

    [Fact]
    public void One_tick_is_no_jump_however_rare_but_five_are()
    {
        Tape tape = Quiet.Simulate(5000)
            .With(Field.Price, (_, row) => 0.05 + (0.01 * (row / 700 % 2)) + (row == 4000 ? 0.05 : 0));

        Assert.Equal(4000, Assert.Single(tape.Jumps()).Index);
    }

    [Theory]
    [InlineData(TailMethod.Auto, TradeFeed.WarmUp - 2)]
    [InlineData(TailMethod.Auto, 4321)]
    [InlineData(TailMethod.Hill, 3333)]
    public void Trades_after_the_next_change_no_verdict(TailMethod tail, int last)
    {
        Tape tape = new ImpactSimulation { JumpRate = 0.02, OpeningVolatility = 2 }.Simulate(6000, days: 12);
        Tape changed = tape
            .With(Field.Price, (price, row) => row > last + 1 ? price * (1 + (row % 7 * 0.01)) : price)
            .With(Field.Size, (size, row) => row > last + 1 ? size * 50 : size)
            .WithSigns((sign, row) => row > last + 1 ? (sbyte)1 : sign);

        Assert.Equal(Verdicts(tape), Verdicts(changed));
        Assert.Equal(Verdicts(tape), Verdicts(tape.Where(row => row <= last + 1)));

        Verdict[] Verdicts(Tape input) => [.. JumpFilter.Run(input.Observe(), new() { Tail = tail }).Take(last + 1)];
    }

    [Fact]
    public void The_fundamental_value_is_nearer_the_truth_than_the_price_is()
    {
        Tape tape = new ImpactSimulation().Simulate(5000);
        double[] truth = ((NumberColumn)tape.Find("TrueFundamentalValue")!).Values;
        Verdict[] verdicts = [.. JumpFilter.Run(tape.Observe(), ImpactRuns.Defaults)];

        Assert.InRange(Error(verdict => verdict.FundamentalValue) / Error(verdict => verdict.Price), 0, 0.6);

        double Error(Func<Verdict, double> estimate) =>
            verdicts.Zip(truth, (one, value) => Math.Abs(estimate(one) - value)).Sum();
    }

    [Fact]
    public void The_intraday_pattern_is_taken_out_from_the_sixth_day()
    {
        Observation[] trades = new ImpactSimulation { OpeningVolatility = 4 }.Simulate(22_000, days: 11).Observe();

        Assert.All(trades[..10_000], trade => Assert.Equal(1, trade.Step.Length));
        Assert.InRange(trades[20_010].Step.Length / trades[21_000].Step.Length, 2, 30);
        Assert.Equal(1, trades[20_000..].Average(trade => trade.Step.Length), 0.1);
    }

    [Theory]
    [InlineData(0, 3.090232)]
    [InlineData(0.2, 5.893430)]
    [InlineData(1, 318.308839)]
    public void Critical_values_are_those_of_the_tables(double index, double critical) =>
        Assert.Equal(critical, ImpactRuns.Defaults.Tails.WithIndex(index).Critical, 1e-5);
}
