using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Preparation;

public sealed class QuoteCleanerTests
{
    [Theory]
    [InlineData(double.NaN, 20.01, QuoteCleaningRule.OneSided)]
    [InlineData(20.02, 20.01, QuoteCleaningRule.Crossed)]
    [InlineData(19.75, 20.26, QuoteCleaningRule.Wide)]
    [InlineData(21, 21.01, QuoteCleaningRule.Outlier)]
    public void A_bad_quote_goes_unless_its_rule_is_spared(double bid, double ask, QuoteCleaningRule rule)
    {
        Assert.Equal(99, Kept(row => row == 40 ? (bid, ask) : (20, 20.01)));
        Assert.Equal(100, Kept(row => row == 40 ? (bid, ask) : (20, 20.01), rule));
    }

    [Fact]
    public void A_lone_tick_and_a_locked_quote_stay() =>
        Assert.Equal(100, Kept(row => row switch { 30 => (20.01, 20.02), 60 => (20, 20), _ => (20, 20.01) }));

    [Fact]
    public void A_jump_that_lasts_stays() => Assert.Equal(100, Kept(row => row < 50 ? (20, 20.01) : (25, 25.01)));

    [Fact]
    public void A_tiny_tick_makes_no_quote_wide() =>
        Assert.Equal(100, Kept(row => row == 40 ? (90_000, 90_020) : (90_000, 90_000.01)));

    private static int Kept(Func<int, (double Bid, double Ask)> quote, params QuoteCleaningRule[] spared)
    {
        (double Bid, double Ask)[] quotes = [.. Enumerable.Range(0, 100).Select(quote)];
        var cleaner = new QuoteCleaner(QuoteCleaner.DefaultMaximumSpread, QuoteCleaner.DefaultMaximumDeviation, spared);
        Tape kept = cleaner.Clean(
            Tape.Of(
                new("Bid", new NumberColumn([.. quotes.Select(one => one.Bid)])),
                new("Ask", new NumberColumn([.. quotes.Select(one => one.Ask)]))),
            default);
        Assert.Equal(kept.Count, cleaner.Report.Kept);
        return kept.Count;
    }
}
