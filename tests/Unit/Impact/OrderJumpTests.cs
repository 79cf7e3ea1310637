using MarketMicro.Impact;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Impact;

public class OrderJumpTests
{
    private const int At = 1500;

    private static readonly JumpSimulation Quiet = new() { JumpRate = 0 };
    private static readonly JumpSettings Strict = new(1e-8);

    [Fact]
    public void A_sweep_is_one_jump_at_the_fill_that_moved_most()
    {
        double[] levels = [1.03, 1.06, 1.15, 1.18];
        Tape tape = AsOneOrder(Quiet.Simulate(2000), levels.Length)
            .With(Field.Price, (price, row) => row < At ? price : price * levels[Math.Min(row - At, 3)]);

        PriceJump jump = Assert.Single(tape.Jumps(Strict));

        Assert.Equal((At + 2, JumpKind.Permanent), (jump.Index, jump.Kind));
        Assert.Equal(1e4 * Math.Log(1.15), jump.SizeBps, 100.0);
        Assert.Equal(1e4 * Math.Log(1.18), jump.PeakBps!.Value, 100.0);
        Assert.Equal(4, tape.Jumps(Strict, JumpMethod.Trade).Count);
    }

    [Theory]
    [InlineData(1, 1.05)]
    [InlineData(2, 0.95)]
    [InlineData(5, 1.05)]
    [InlineData(SpikeWatch.Horizon, 1.05)]
    public void A_spike_of_a_few_trades_is_one_transitory_jump(int trades, double factor)
    {
        PriceJump jump = Assert.Single(Spike(trades, factor).Jumps(Strict));

        Assert.Equal((At, JumpKind.Transitory, trades), (jump.Index, jump.Kind, jump.Trades));
    }

    [Theory]
    [InlineData(JumpMethod.Order, SpikeWatch.Horizon + 1)]
    [InlineData(JumpMethod.Trade, 2)]
    public void A_longer_stay_is_two_permanent_jumps(JumpMethod method, int trades) => Assert.Equal(
        [(At, JumpKind.Permanent), (At + trades, JumpKind.Permanent)],
        Spike(trades, 1.05).Jumps(Strict, method).Select(jump => (jump.Index, jump.Kind)));

    [Theory]
    [InlineData(1e-9)]
    [InlineData(0.2)]
    public void Without_jumps_nine_runs_in_ten_have_no_small_q_value(double tick)
    {
        IEnumerable<Tape> runs = Enumerable.Range(1, 20).Select(seed => Quiet.Simulate(5000, seed)
            .With(Field.Price, (price, _) => Math.Round(price / tick) * tick));

        Assert.InRange(runs.Count(tape => tape.Jumps().Exists(jump => jump.QValue < 0.05)), 0, 2);
    }

    [Fact]
    public void A_small_q_value_keeps_the_real_jumps_and_drops_the_chance_ones()
    {
        Tape tape = new JumpSimulation { JumpRate = 0.001 }.Simulate(20_000);
        List<PriceJump> all = tape.Jumps();

        var kept = JumpScore.Of(tape, all.Where(jump => jump.QValue < 0.05));

        Assert.InRange(JumpScore.Of(tape, all).Precision, 0, 0.6);
        Assert.InRange(kept.Precision, 0.9, 1);
        Assert.InRange(kept.Recall, 0.9, 1);
    }

    [Fact]
    public void Later_trades_change_no_band_and_no_settled_jump()
    {
        Tape tape = new ImpactSimulation { JumpRate = 0.02 }.Simulate(2000);
        Tape changed = tape.With(Field.Price, (price, row) => row >= At ? price * (1 + (row % 7 * 0.01)) : price);

        Assert.Equal(Bands(tape), Bands(changed));
        Assert.Equal(Settled(tape), Settled(changed));

        static IEnumerable<PriceJump> Settled(Tape input) => input.Jumps()
            .Where(jump => jump.Index < At - SpikeWatch.Horizon - 1).Select(jump => jump with { QValue = null });

        static double[] Bands(Tape input)
        {
            var columns = new VerdictColumns(input.Count);
            JumpFinder.Find(input.BySymbol().Single(), JumpMethod.Order, ImpactRuns.Defaults, columns, default);
            return ((NumberColumn)columns.Annotate(input).Find("UpperBand")!).Values[..(At + 1)];
        }
    }

    private static Tape Spike(int trades, double factor) =>
        Quiet.Simulate(2000).With(Field.Price, (price, row) => row >= At && row < At + trades ? price * factor : price);

    private static Tape AsOneOrder(Tape tape, int fills)
    {
        long[] times = [.. tape.Times!.Values];
        Array.Fill(times, times[At], At, fills);
        return tape.Annotate(null, new NamedColumn(Field.Time, new TimeColumn(times, tape.Times.IsUtc)));
    }
}
