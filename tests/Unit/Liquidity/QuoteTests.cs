using CsCheck;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;
using MarketMicro.Tests.Files;

namespace MarketMicro.Tests.Liquidity;

public sealed class QuoteTests
{
    [Theory]
    [InlineData(QuoteSignMethod.LeeReady, "1 Quote|1 Quote|1 Quote|-1 Tick|-1 Quote|-1 Quote|1 Quote|-1 Tick|1 Tick")]
    [InlineData(QuoteSignMethod.Quote, "1 Quote|1 Quote|1 Quote|_ None|-1 Quote|-1 Quote|1 Quote|-1 Tick|1 Tick")]
    [InlineData(QuoteSignMethod.Emo, "1 Quote|-1 Tick|-1 Tick|-1 Tick|-1 Quote|1 Tick|1 Tick|-1 Tick|1 Tick")]
    [InlineData(QuoteSignMethod.Clnv, "1 Quote|1 Quote|-1 Tick|-1 Tick|-1 Quote|-1 Quote|1 Tick|-1 Tick|1 Tick")]
    public void Each_rule_decides_exactly_at_its_bounds(QuoteSignMethod method, string expected)
    {
        // At the ask, at 70%, at 60%, at the midpoint, at the bid, at 30%, above the ask, crossed, one side missing.
        Tape trades = Tables.Read(
            "Price:177.7|177.67|177.66|177.65|177.60000000000002|177.63|177.8|177.7|177.8",
            "Bid:177.6|177.6|177.6|177.6|177.6|177.6|177.6|177.6|",
            "Ask:177.7|177.7|177.7|177.7|177.7|177.7|177.7|177.5|177.9");

        Tape signed = new QuoteSigner().Annotate(trades, method, CancellationToken.None);

        Assert.Equal(expected, signed.Show("Sign SignRule"));
    }

    [Fact]
    public void The_join_equals_a_search_through_all_quotes()
    {
        Gen<(int Hour, int Symbol)[]> rows = Gen.Select(Gen.Int[24, 80], Gen.Int[0, 2]).Array[1, 40];
        Gen.Select(rows, rows, Gen.Int[-3, 3], Gen.Bool).Check(sample =>
        {
            ((int Hour, int Symbol)[] trades, (int Hour, int Symbol)[] quotes, int shift, bool strict) = sample;

            int[] found = Find(new QuoteBook(Make(quotes)), Make(trades), new(TimeSpan.FromHours(-shift), strict));

            // Grouping decides the order of ties.
            int[] order =
                [.. Make(quotes).BySymbol().SelectMany(one => Enumerable.Range(0, one.Count).Select(one.Row))];
            IEnumerable<int> expected = trades.Select(trade => order
                .Where(i => quotes[i].Symbol == trade.Symbol && quotes[i].Hour / 24 == trade.Hour / 24)
                .Where(i => quotes[i].Hour <= trade.Hour + shift - (strict ? 1 : 0))
                .OrderBy(i => quotes[i].Hour).LastOrDefault(QuotedDay.NoQuote));
            Assert.Equal(expected, found);
        });

        static Tape Make((int Hour, int Symbol)[] rows) => Tape.Of(
            new(Field.Time, new TimeColumn([.. rows.Select(row => row.Hour * TimeSpan.TicksPerHour)], isUtc: false)),
            new(Field.Symbol, LabelColumn.From(rows.Select(row => $"S{row.Symbol}"))));
    }

    [Fact]
    public void Nanoseconds_decide_which_quote_came_first()
    {
        var book = new QuoteBook(Tables.Read("Time:09:30:00.000000010|09:30:00.000000030"));

        Assert.Equal([0], Find(book, Tables.Read("Time:09:30:00.000000020")));
    }

    [Fact]
    public void Wall_clock_quotes_meet_utc_trades_only_through_a_zone()
    {
        var book = new QuoteBook(Tables.Read("Time:2024-01-02 09:30:00|2024-01-02 14:00:00"));
        Tape trades = Tables.Read("Time:2024-01-02T15:00:00Z");

        Assert.Equal(Fault.AmbiguousTime, Assert.Throws<FaultException>(() => Find(book, trades)).Fault);
        Assert.Equal([0], Find(book, trades.InZone(TimeZoneInfo.FindSystemTimeZoneById("America/New_York"))));
    }

    [Fact]
    public void Costs_match_a_worked_example()
    {
        Tape trades = Tables.Read(
            "Time:10:00:00|10:05:00|10:10:00|10:11:00", "Price:100.1|100.2|100|100", "Size:100|300|100|100",
            "Bid:99.9|100.2|100|100.2", "Ask:100.1|100.6|100.2|100.1");
        var costs = new TradingCosts(trades, null, TimeSpan.FromMinutes(5), TimeSpan.Zero, CancellationToken.None);

        LiquiditySummary day = costs.Summarize(trades.BySymbol()[0]);

        Assert.Equal(
            "0.2 0.2 -0.6 0.8|0.4 0.4 -0.2 0.6|0.2 0.2 _ _|_ _ _ _",
            costs.Annotate().Show("QuotedSpread EffectiveSpread RealizedSpread PriceImpact"));
        Assert.Equal((4, 3, 2), (day.Count, day.QuotedCount, day.HorizonCount));
        Assert.Equal(0.32, day.WeightedEffectiveSpread!.Value, 1e-12);
        Assert.Equal((80 + (0.6e4 / 100.4)) / 2, day.PriceImpactBps!.Value, 1e-9);
    }

    [Fact]
    public void A_quote_before_midnight_counts_in_a_session_that_spans_it()
    {
        var book = new QuoteBook(Tables.Read("Time:2024-01-02 23:59:00"));
        Tape trades = Tables.Read("Time:2024-01-03 00:01:00");
        var night = new TradingHours(new Session(TimeSpan.FromHours(18), TimeSpan.FromHours(17)));

        Assert.Equal([QuotedDay.NoQuote], Find(book, trades));
        Assert.Equal([0], Find(book, new Tape(trades.Named, trades.Fields, trades) { Hours = night }));
    }

    /// <summary>The row of each trade's quote, by the walk through all trades, which bisection must confirm.</summary>
    private static int[] Find(QuoteBook book, Tape trades, QuoteLag lag = default)
    {
        int[] rows = new int[trades.Count];
        foreach (QuotedDay day in book.Match(trades, CancellationToken.None))
        {
            int[] found = day.Find(lag);
            Assert.Equal(found, Enumerable.Range(0, found.Length).Select(trade => day.Find(trade, lag)));
            day.Trades.Scatter<int>([.. found.Select(quote => quote < 0 ? quote : day.Quotes.Row(quote))], rows);
        }

        return rows;
    }
}
