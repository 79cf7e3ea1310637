using CsCheck;
using MarketMicro.Bars;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Bars;

public sealed class BarTests
{
    private static readonly long Open = new DateTime(2024, 3, 4, 10, 0, 0).Ticks;

    private static readonly Gen<Tape> Tapes = Gen.Select(Gen.Int[0, 5000], Gen.Int[90, 110], Gen.Int[1, 9])
        .Array[1, 120]
        .Select(rows => Trades(
            [.. rows.Select(row => row.Item1).Order()],
            [.. rows.Select(row => (double)row.Item2)],
            [.. rows.Select(row => (double)row.Item3)]));

    [Fact]
    public void Time_bars_add_up_to_the_tape() => Gen.Select(Tapes, Gen.Int[1, 1440], Gen.Bool).Check(sample =>
    {
        Tape bars = Make(sample.Item1, new TimeBars(TimeSpan.FromMinutes(sample.Item2), sample.Item3));

        Assert.Equal(Values(sample.Item1, "Size").Sum(), Values(bars, "Volume").Sum());
        Assert.Equal(
            Values(bars, "Volume"), Values(bars, "BuyVolume").Zip(Values(bars, "SellVolume"), (a, b) => a + b));
    });

    [Fact]
    public void Threshold_bars_add_up_to_the_tape_less_an_unfinished_one() =>
        Gen.Select(Tapes, Gen.Int[1, 60], Gen.Enum<BarMeasure>()).Check(sample =>
        {
            var maker = new ThresholdBars(sample.Item3, sample.Item2, 0);

            Tape bars = Make(sample.Item1, maker);

            Assert.Equal(
                Values(sample.Item1, "Size").SkipLast((int)maker.UnfinishedTrades).Sum(), Values(bars, "Volume").Sum());
            Assert.All(Values(bars, $"{sample.Item3}"), size => Assert.True(Math.Abs(size) >= sample.Item2));
        });

    [Fact]
    public void Bars_sized_from_earlier_days_do_not_look_ahead() => Gen.Select(Tapes, Gen.Int[1, 120]).Check(sample =>
    {
        double[] all = Values(Make(sample.Item1, new ThresholdBars(BarMeasure.Volume, null, 4)), "Volume");
        Tape earlier = sample.Item1.Where(row => row < sample.Item2);

        double[] some = Values(Make(earlier, new ThresholdBars(BarMeasure.Volume, null, 4)), "Volume");

        Assert.Equal(all.Take(some.Length), some);
    });

    [Fact]
    public void Decimal_sizes_reach_their_threshold() => Assert.Equal([1.0], Values(
        Make(
            Trades(new int[10], [.. Enumerable.Repeat(5.0, 10)], [.. Enumerable.Repeat(0.1, 10)]),
            new ThresholdBars(BarMeasure.Volume, 1, 0)),
        "Volume"));

    [Fact]
    public void An_empty_bar_keeps_the_last_price_and_no_return_crosses_a_night()
    {
        Tape bars = Make(
            Trades([0, 1, 11, 1440], [10, 11, 22, 50], [1, 1, 1, 1]), new TimeBars(TimeSpan.FromMinutes(5), true));

        Assert.Equal([11, 11, 22, 50], Values(bars, "Close"));
        Assert.Equal([Math.Log(1.1), 0, Math.Log(2), 0], Values(bars, "Return"));
    }

    [Fact]
    public void Order_flow_counts_every_change_of_the_best_quotes()
    {
        // The bid grows by 3; the ask's 7 are taken; then, in the next bar, the bid's 8 go and 4 undercut the ask.
        Tape quotes = Tape.Of(
            Times([-1, 1, 2, 5, 6]),
            new("Bid", new NumberColumn([10, 10, 10, 9, 9])),
            new("Ask", new NumberColumn([11, 11, 12, 12, 11])),
            new("BidSize", new NumberColumn([5, 8, 8, 2, 2])),
            new("AskSize", new NumberColumn([7, 7, 1, 1, 4])));
        var book = new QuoteBook(quotes);
        Tape trades =
            new QuoteJoiner(book, new QuoteLag()).Join(Trades([0, 7], [11, 9], [1, 1]), CancellationToken.None).Trades;

        Tape bars = Make(trades, new TimeBars(TimeSpan.FromMinutes(5), false), book);

        Assert.Equal([10, -12], Values(bars, "OrderFlowImbalance"));
        Assert.Equal([11, 10], Values(bars, "Midpoint"));
        Assert.Equal([1, 2], Values(bars, "EffectiveSpread"));
        Assert.Equal([6, 3], Values(bars, "Depth"));
        Assert.Equal([1, -1], Values(bars, "Imbalance"));
    }

    internal static Tape Make(Tape trades, IBarMaker maker, QuoteBook? book = null)
    {
        BarDay[] days = BarDay.Of(trades, book, default, default);
        return BarTape.Of(days, maker.Make(days, default));
    }

    internal static Tape Trades(int[] minutes, double[] prices, double[] sizes) =>
        Tape.Of(Times(minutes), new("Price", new NumberColumn(prices)), new("Size", new NumberColumn(sizes)));

    private static NamedColumn Times(int[] minutes) => new(
        "Time", new TimeColumn(Array.ConvertAll(minutes, minute => Open + (minute * TimeSpan.TicksPerMinute)), false));

    private static double[] Values(Tape tape, string name) =>
        ((tape.Find(name) as IntegerColumn)?.ToNumbers() ?? (NumberColumn)tape.Find(name)!).Values;
}
