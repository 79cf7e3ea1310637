using System.Text.Json;
using CsCheck;
using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Tapes;

public sealed class OrderTests
{
    [Fact]
    public void Without_signs_a_price_that_turns_round_ends_an_order() =>
        Assert.Equal([0, 4, 6, 7], Orders.Of(Tied([10, 10, 11, 12, 11, 10, 11])).Bounds);

    [Fact]
    public void Signs_decide_where_they_are_known_unless_they_are_hidden()
    {
        Series series = Tied([10, 11, 10, 10], new NamedColumn(Field.Sign, new SignColumn([1, 1, 1, -1])));

        Assert.Equal([0, 3, 4], Orders.Of(series).Bounds);
        Assert.Equal([0, 2, 4], Orders.Of(series, useSigns: false).Bounds);
    }

    [Fact]
    public void One_broker_stays_on_the_side_that_the_price_allows()
    {
        // A buys from X and Y; Y then sells to B and C; and a rise cannot be more of Y's sale.
        Series series = Tied(
            [10, 10, 10, 10, 11],
            new NamedColumn(Field.Buyer, LabelColumn.From(["A", "A", "B", "C", "D"])),
            new NamedColumn(Field.Seller, LabelColumn.From(["X", "Y", "Y", "Y", "Y"])));

        Assert.Equal([0, 2, 4, 5], Orders.Of(series).Bounds);
    }

    [Fact]
    public void Without_times_each_trade_is_an_order() => Assert.Equal(
        3, Orders.Of(Tape.Of(new NamedColumn(Field.Price, new NumberColumn([1, 1, 1]))).BySymbol()[0]).Count);

    [Theory]
    [InlineData(10, 0.0008, 1)]
    [InlineData(1000, 0.0008, 1)]
    [InlineData(1000, 0.00002, 0.03)]
    [InlineData(1000, 0.02, 30)]
    public void Fills_with_stamps_of_their_own_are_found(int count, double seconds, double milliseconds)
    {
        var orders = Orders.Of(Sweeps(count, seconds));

        Assert.Equal(milliseconds, orders.Moment.TotalMilliseconds, 6);
        Assert.InRange(orders.Count, 0.99 * count, count);
    }

    [Fact]
    public void Independent_arrivals_share_only_their_ties_at_any_pace_and_resolution() =>
        Gen.Select(Gen.Int, Gen.Double[-4, 2], Gen.OneOfConst(1L, 10_000, 100_000, 10_000_000), Gen.Int[2, 3000])
            .Check(drawn =>
            {
                (int seed, double power, long step, int count) = drawn;
                var random = new RandomSource(seed);
                double now = 0;
                long[] times = [.. Enumerable.Range(0, count)
                    .Select(_ => (long)(now += Wait(random, Math.Pow(10, power))) / step * step)];

                Assert.Equal(TimeSpan.Zero, Orders.MomentOf(times));
            });

    [Theory]
    [InlineData(0.7, 50, 200)]
    [InlineData(0.8, 5000, 10)]
    [InlineData(0.9, 50_000, 4)]
    [InlineData(0.95, 1000, 50)]
    public void A_wandering_pace_is_not_taken_for_orders(double omega, int trades, int runs) => Assert.All(
        Intensity.Trials.Simulate(new IntensitySimulation { Omega = omega }, runs, trades),
        tape => Assert.Equal(TimeSpan.Zero, Orders.Of(tape.BySymbol()[0]).Moment));

    [Fact]
    public void The_roll_simulation_has_an_order_for_each_trade()
    {
        Tape tape = new RollSimulation().Generate(
            new SimulationFrame(20_000), new RandomSource(1), TestContext.Current.CancellationToken);

        Assert.Equal(20_000, Orders.Of(tape.BySymbol()[0]).Count);
        Assert.Equal(20_000, Orders.Causal(tape.BySymbol()[0], new OrderTracker()).Count);
    }

    [Fact]
    public void A_tracker_reads_nothing_later_and_carries_on_from_its_saved_state()
    {
        Series series = Sweeps(200, 0.0008);
        var whole = Orders.Causal(series, new OrderTracker());
        Assert.InRange(whole.Count, 200, 210);

        Gen.Int[1, series.Count - 1].Check(cut =>
        {
            var tracker = new OrderTracker();
            bool[] before = [.. Orders.Causal(series.Slice(0, cut), tracker).Starts];
            OrderTracker saved = JsonSerializer.Deserialize<OrderTracker>(JsonSerializer.Serialize(tracker))!;
            bool[] both = [.. before, .. Orders.Causal(series.Slice(cut, series.Count - cut), saved).Starts];

            Assert.True(saved.IsSound());
            Assert.Equal(whole.Starts.ToArray(), both);
        });
    }

    [Fact]
    public void A_damaged_tracker_is_not_sound() =>
        Assert.False(new OrderTracker { Gaps = new GapCensus { Observed = [1] } }.IsSound());

    [Theory]
    [InlineData("durations/acdm-share.csv", 0, 0)]
    [InlineData("quotes/ibm-1990.csv", 0, 0)]
    [InlineData("brokers/nepse-hrl.csv", 3, 100)]
    [InlineData("signed/cme-es.csv", 0.01, 1)]
    public void Real_tapes_get_their_venue_s_moment(string file, double least, double most)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        Series series = RealData.Read(file).BySymbol()[0];

        Assert.InRange(Orders.Of(series).Moment.TotalMilliseconds, least, most);
        Assert.InRange(Orders.Causal(series, new OrderTracker()).Moment.TotalMilliseconds, least, most);
    }

    private static double Wait(RandomSource random, double seconds) =>
        -Math.Log(1 - random.NextDouble()) * seconds * TimeSpan.TicksPerSecond;

    private static Series Tied(double[] prices, params NamedColumn[] others) => Tape.Of(
    [
        new(Field.Time, new TimeColumn(new long[prices.Length], false)),
        new(Field.Price, new NumberColumn(prices)),
        .. others,
    ]).BySymbol()[0];

    /// <summary>Orders ten seconds apart on average, each of three fills so many seconds apart.</summary>
    private static Series Sweeps(int orders, double seconds)
    {
        var random = new RandomSource(1);
        double now = 0;
        long[] times = [.. Enumerable.Range(0, 3 * orders)
            .Select(i => (long)(now += i % 3 == 0 ? Wait(random, 10) : seconds * TimeSpan.TicksPerSecond))];
        return Tape.Of(new NamedColumn(Field.Time, new TimeColumn(times, false))).BySymbol()[0];
    }
}
