using CsCheck;
using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using static MarketMicro.Tests.Inventory.SimulatedFlow;

namespace MarketMicro.Tests.Inventory;

public sealed class OrderPatchTests
{
    private const long Second = TimeSpan.TicksPerSecond;

    [Fact]
    public void The_fills_of_an_order_count_once_in_the_search_and_all_in_the_volumes() => Gen.Int.Check(
        seed =>
        {
            var random = new RandomSource(seed);
            (long, int)[] orders =
            [
                .. Enumerable.Range(0, 900).Select(step =>
                    (60 * Second * step, random.NextDouble() < 0.4 ? (step / 300) - 1 : 0)),
            ];
            int[] fills = Array.ConvertAll(orders, order => order.Item2 == 0 ? 1 : random.Next(1, 30));
            (long, int)[] trades = [.. orders.Zip(fills).SelectMany(one => Enumerable.Repeat(one.First, one.Second))];

            InventoryPatch[] patches = Split(trades);

            Assert.Equal(Split(orders).Select(Essence), patches.Select(Essence));
            Assert.Equal(trades.Sum(trade => trade.Item2), patches.Sum(patch => patch.NetVolume));

            static (DateTime?, int, double) Essence(InventoryPatch patch) =>
                (patch.Start, patch.OrderCount, patch.Evidence);
        },
        cases: 10);

    [Fact]
    public void A_burst_of_orders_within_a_second_is_no_hidden_order()
    {
        // Between quiet minutes the member buys in every other trade of 60, which take 0.6 seconds.
        (long, int)[] trades =
        [
            .. Enumerable.Range(0, 460).Select(step => step is >= 200 and < 260
                ? ((12_000 * Second) + ((step - 200) * Second / 100), step % 2)
                : (60 * Second * step, 0)),
        ];

        Assert.Contains(Split(trades, PatchMethod.Likelihood), patch => patch.IsDirected);
        Assert.DoesNotContain(Split(trades), patch => patch.IsDirected);
    }

    [Fact]
    public void Trades_that_are_stamped_with_their_day_alone_are_no_burst()
    {
        (long, int)[] trades =
        [
            .. Enumerable.Range(0, 900)
                .Select(step => (step / 300 * TimeSpan.TicksPerDay, step is >= 350 and < 550 && step % 4 == 0 ? 1 : 0)),
        ];

        Assert.Equal(50, Assert.Single(Split(trades), patch => patch.IsDirected).OrderCount);
    }

    [Fact]
    public void Evidence_is_the_log_likelihood_ratio_of_sides_and_rate()
    {
        // 21 buys in a row, by a member that trades at a tenth of all steps.
        Flow flow = Flows.Buying(Enumerable.Range(0, 21), 210);

        Assert.Equal((21 * Math.Log(2)) + (20 * Math.Log(10)), PatchEvidence.Of(flow, 0, 21, 1), 1e-9);
        Assert.Equal(0, PatchEvidence.Of(Flows.Of(1, -1, 2, -1), 0, 4, 1));
    }

    [Fact]
    public void A_change_of_size_is_a_cut_and_a_block_trade_is_none()
    {
        var random = new RandomSource(1);
        double[] sizes = [.. Enumerable.Range(0, 400).Select(_ => Math.Exp(0.5 * random.NextNormal()))];
        Flow larger = Flows.Of([.. sizes.Select((size, order) => order < 200 ? size : 4 * size)]);
        Flow block = Flows.Of([.. sizes.Select((size, order) => order == 200 ? 1e6 : size)]);

        Assert.InRange(Assert.Single(Cut(larger, PatchMethod.Order)[1..^1]), 195, 205);
        Assert.Equal([0, 400], Cut(larger, PatchMethod.Likelihood));
        Assert.Equal([0, 400], Cut(block, PatchMethod.Order));
    }

    [Theory]
    [InlineData(30, 1, 1)]
    [InlineData(6, -1, 1)]
    [InlineData(30, -1, 3)]
    [InlineData(150, 1, 3)]
    public void A_flurry_does_not_end_an_order_unless_it_is_large_or_an_order_the_other_way(
        int orders, int side, int patches)
    {
        Flow flow = Flows.Of([.. Enumerable.Range(0, 20_000).Select(step =>
            step >= 1000 && step < 1000 + orders ? side : step < 2000 && step % 10 == 0 ? 1.0 : 0)]);

        Assert.Equal(patches + 2, Cut(flow, PatchMethod.Order).Count);
        Assert.Equal(3 + 2, Cut(flow, PatchMethod.Likelihood).Count);
    }

    /// <summary>The partition of a member that buys or sells one lot, or stays out, in each trade.</summary>
    private static InventoryPatch[] Split((long Time, int Side)[] trades, PatchMethod method = PatchMethod.Order)
    {
        // The other parties change from trade to trade.
        string[] names = ["A", "B", "C", "D", "E"];
        int[] buyers = [.. trades.Select((trade, i) => trade.Side > 0 ? 0 : 1 + (i % 2))];
        int[] sellers = [.. trades.Select((trade, i) => trade.Side < 0 ? 0 : 3 + (i % 2))];
        long[] times = [.. trades.Select(trade => DateTime.UnixEpoch.Ticks + trade.Time)];
        Tape tape = Tape.Of(
            new(Field.Time, new TimeColumn(times, isUtc: true)),
            new(Field.Buyer, new LabelColumn(buyers, names)),
            new(Field.Seller, new LabelColumn(sellers, names)));
        Member member = new Floorsheet(tape).Members(tape.BySymbol()[0], ["A"])[0];
        return [.. PatchFinder.Split(member, new() { Method = method }, CancellationToken.None)];
    }
}
