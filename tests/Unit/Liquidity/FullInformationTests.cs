using System.Globalization;
using CsCheck;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;
using MarketMicro.Tests.Files;

namespace MarketMicro.Tests.Liquidity;

public sealed class FullInformationTests
{
    [Theory]
    [InlineData("1us", 10, 10)]
    [InlineData("1ms", 10_000, 10_000)]
    [InlineData("1s", 10_000_000, 10_000_000)]
    [InlineData("1s", 10_000_000, 10)]
    [InlineData("1ms", 10, 10_000)]
    public void The_signs_equal_those_of_the_authors_code(string clock, long tradeStep, long quoteStep)
    {
        Assert.SkipUnless(RealData.IsPresent, RealData.Absent);
        (Tape trades, Tape quotes) = QuotedTapes.Read("signed/nasdaq-amzn", step: 1);
        string path = Path.Combine(RealData.Folder, "expected/full-information-signs.csv");
        string[][] table = [.. File.ReadLines(path).Select(line => line.Split(','))];

        foreach (QuoteMatching matching in Enum.GetValues<QuoteMatching>())
        {
            int column = Array.IndexOf(table[0], $"{matching}{clock}");
            sbyte[] signs = QuotedTapes.Sign(
                QuotedTapes.Cut(trades, tradeStep), QuotedTapes.Cut(quotes, quoteStep),
                QuoteSignMethod.FullInformation, matching);

            Assert.Equal(table.Skip(1).Select(row => sbyte.Parse(row[column], CultureInfo.InvariantCulture)), signs);
        }
    }

    [Fact]
    public void The_rule_equals_a_walk_through_all_quotes_in_any_unit()
    {
        Gen<int> size = Gen.Int[1, 4];
        Gen<(int Time, int Price, int Size)[]> anyTrades = Gen.Select(Gen.Int[0, 6], Gen.Int[9, 18], size).Array[1, 40];
        Gen<(int Time, int Bid, int Ask, int BidSize, int AskSize)[]> anyQuotes =
            Gen.Select(Gen.Int[1, 5], Gen.Int[10, 14], Gen.Int[12, 17], size, size).Array[1, 60];
        Gen.Select(anyTrades, anyQuotes, Gen.Enum<QuoteMatching>()).Check(
            sample =>
            {
                (int Time, int Price, int Size)[] trades = [.. sample.Item1.OrderBy(trade => trade.Time)];
                (int Time, int Bid, int Ask, int BidSize, int AskSize)[] quotes =
                    [.. sample.Item2.OrderBy(quote => quote.Time)];
                StampedDay day = Stamp(
                    Tape.Of(
                        Seconds(trades.Select(trade => trade.Time)),
                        Tenths(Field.Price, trades.Select(trade => trade.Price)),
                        Tenths(Field.Size, trades.Select(trade => trade.Size))),
                    Tape.Of(
                        Seconds(quotes.Select(quote => quote.Time)),
                        Tenths(Field.Bid, quotes.Select(quote => quote.Bid)),
                        Tenths(Field.Ask, quotes.Select(quote => quote.Ask)),
                        Tenths(Field.BidSize, quotes.Select(quote => quote.BidSize)),
                        Tenths(Field.AskSize, quotes.Select(quote => quote.AskSize))));

                Assert.Equal(
                    PlainFullInformation.Signs(trades, quotes, sample.Item3),
                    FullInformationRule.Judge(day, sample.Item3, default).Select(verdict => (int)verdict.Sign));
            },
            cases: 1000);

        static NamedColumn Seconds(IEnumerable<int> times) =>
            new(Field.Time, new TimeColumn([.. times.Select(time => time * TimeSpan.TicksPerSecond)], isUtc: false));

        static NamedColumn Tenths(Field field, IEnumerable<int> values) =>
            new(field, new NumberColumn([.. values.Select(value => value * 0.1)]));
    }

    [Fact]
    public void A_side_that_empties_has_lost_its_size()
    {
        StampedDay day = Stamp(
            Tables.Read("Time:10:00:01", "Price:11", "Size:5"),
            Tables.Read("Time:10:00:00|10:00:01", "Bid:|", "Ask:11|", "BidSize:|", "AskSize:5|"));

        Assert.Equal(
            [new Verdict(1, SignRule.Match)],
            FullInformationRule.Judge(day, QuoteMatching.Exact, CancellationToken.None));
    }

    private static StampedDay Stamp(Tape trades, Tape quotes) =>
        new(new QuoteBook(quotes).Match(trades, default).Single(), TimeSpan.Zero);
}
