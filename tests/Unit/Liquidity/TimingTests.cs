using MarketMicro.Liquidity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Liquidity;

public sealed class TimingTests
{
    public static TheoryData<string> RealTapes => [.. QuotedTapes.Names];

    [Theory]
    [InlineData(true, 1)]
    [InlineData(true, 3)]
    [InlineData(false, 1)]
    [InlineData(false, 3)]
    public void The_data_tell_which_quote_a_trade_met(bool tiesAreAfter, int spread)
    {
        (Tape trades, Tape quotes) = Market(tiesAreAfter, spread: spread);

        (Tape joined, JoinedDay[] days) = Join(trades.Only([Field.Time, Field.Price]), quotes);
        Tape best = BestSigns.Of(joined, CancellationToken.None);

        Assert.Equal(tiesAreAfter, days.Single().TiesAreAfter);
        Assert.Null(days.Single().Misfit);
        Assert.Equal(trades.Signs(Field.Sign)!.Values, best.Signs(Field.Sign)!.Values);
    }

    [Theory]
    [InlineData(0, 0, null)]
    [InlineData(0, 4, null)]
    [InlineData(0, 5, true)]
    [InlineData(5, 0, false)]
    [InlineData(6, 14, null)]
    [InlineData(5, 15, true)]
    [InlineData(5000, 6000, null)]
    public void Votes_decide_by_an_exact_sign_test(int before, int after, bool? expected) =>
        Assert.Equal(expected, new QuoteTiming(before, after).IsAfter);

    [Fact]
    public void A_thin_day_follows_the_earlier_days_however_they_arrive()
    {
        (Tape Trades, Tape Quotes)[] days = [Market(count: 3), Market(day: 1), Market(count: 3, day: 2)];
        Tape quotes = TapeEditing.Concat([.. days.Select(day => day.Quotes)]);
        var joiner = new QuoteJoiner(new QuoteBook(quotes), stated: null);

        JoinedDay[] apart = [.. days.SelectMany(day => joiner.Join(day.Trades, default).Days)];
        JoinedDay[] together = Join(TapeEditing.Concat([.. days.Select(day => day.Trades)]), quotes).Days;

        Assert.Equal([null, true, true], apart.Select(day => day.TiesAreAfter));
        Assert.Equal(apart.Select(day => day.Found), together.Select(day => day.Found));
    }

    [Theory]
    [InlineData(3600, "use -Lag -1h -Strict")]
    [InlineData(-19_800, "use -Lag 330min -Strict")]
    [InlineData(-30, "better with -Lag 30 -Strict")]
    public void Quotes_on_another_clock_are_noticed_and_the_lag_is_named(int seconds, string cure)
    {
        Tape late = Market(shift: seconds).Quotes;

        Assert.EndsWith(cure, Join(Market().Trades, late).Days.Single().Misfit!.Cure);
    }

    [Fact]
    public void Quotes_that_explain_no_trade_are_noticed()
    {
        Tape wide = Market(level: 9900, spread: 200, seed: 2).Quotes;

        Assert.Equal(Misfit.Incurable, Join(Market().Trades, wide).Days.Single().Misfit);
        Assert.Equal(Misfit.FarApart, Join(Market().Trades, Market(level: 500).Quotes).Days.Single().Misfit);
    }

    [Fact]
    public void Only_the_day_that_is_out_of_step_says_so_in_its_costs()
    {
        Tape trades = TapeEditing.Concat([Market().Trades, Market(day: 1).Trades]).Only([Field.Time, Field.Price]);
        Tape joined = Join(trades, TapeEditing.Concat([Market().Quotes, Market(day: 1, shift: -60).Quotes])).Trades;
        var costs = new TradingCosts(joined, null, TimeSpan.FromSeconds(5), TimeSpan.Zero, CancellationToken.None);

        Assert.Equal(
            ["No sizes to weight by", Misfit.Status],
            joined.BySymbolAndDay().Select(day => costs.Summarize(day).Status));
    }

    [Fact]
    public void Trades_without_a_symbol_find_the_quotes_nearest_in_price()
    {
        (Tape Trades, Tape Quotes)[] markets = [Market(), Market(level: 10_200, seed: 2), Market(day: 1, seed: 3)];
        Tape[] quotes = [.. markets.Select(market => market.Quotes)];

        Assert.All(markets, market => Assert.Equal(Bids(market.Trades, market.Quotes), Bids(market.Trades, quotes)));
        Assert.Equal(
            [.. Bids(markets[1].Trades, quotes), .. Bids(markets[2].Trades, quotes)],
            Bids(TapeEditing.Concat([markets[1].Trades, markets[2].Trades]), quotes));

        static double[] Bids(Tape trades, params Tape[] quotes) =>
            Join(trades, quotes).Trades.Numbers(Field.Bid)!.Values;
    }

    [Theory]
    [MemberData(nameof(RealTapes))]
    public void On_real_tapes_the_default_is_as_good_as_the_better_join(string name)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);

        (double chosen, double noLag, double strict) = QuotedTapes.Accuracy(name);

        Assert.InRange(chosen, Math.Max(noLag, strict) - 0.5, 100);
        Assert.All(RealMisfits(name), Assert.Null);
    }

    [Fact]
    public void The_real_tape_that_is_out_of_step_is_noticed()
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);

        Assert.Equal([Misfit.Incurable], RealMisfits("markets/moex-gazp-2017"));
    }

    private static IEnumerable<Misfit?> RealMisfits(string name) =>
        new QuoteJoiner(QuotedTapes.Quotes(name), stated: null).Join(RealData.Read($"{name}.csv"), default).Days
            .Select(day => day.Misfit);

    private static (Tape Trades, JoinedDay[] Days) Join(Tape trades, params Tape[] quotes) =>
        new QuoteJoiner(new QuoteBook(quotes), stated: null).Join(trades, default);

    /// <summary>A trade a second from 10:00, each of which moves the quotes a tick its way.</summary>
    /// <param name="shift">The seconds by which the clock of the quotes is ahead.</param>
    private static (Tape Trades, Tape Quotes) Market(
        bool tiesAreAfter = true, int count = 400, int day = 0, int spread = 2, int level = 10_000, int shift = 0,
        int seed = 1)
    {
        var random = new RandomSource(seed);
        var open = new DateTime(2024, 1, 2 + day, 10, 0, 0);
        sbyte[] signs = [.. Enumerable.Range(0, count).Select(_ => random.NextSign())];
        double[] bids = [.. Enumerable.Range(0, count + 1).Select(i => (double)level + signs.Take(i).Sum(s => s))];
        Tape trades = Tape.Of(
            new(Field.Time, Seconds(0, count)),
            new(Field.Price, new NumberColumn([.. signs.Select((sign, i) => bids[i] + (sign > 0 ? spread : 0))])),
            new(Field.Sign, new SignColumn(signs)));
        Tape quotes = Tape.Of(
            new(Field.Time, Seconds(shift - (tiesAreAfter ? 1 : 0), count + 1)),
            new(Field.Bid, new NumberColumn(bids)),
            new(Field.Ask, new NumberColumn(Array.ConvertAll(bids, bid => bid + spread))));
        return (trades, quotes);

        TimeColumn Seconds(int first, int length) => new(
            [.. Enumerable.Range(first, length).Select(second => open.AddSeconds(second).Ticks)],
            isUtc: false);
    }
}
