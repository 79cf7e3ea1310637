using MarketMicro.Tapes;
using MarketMicro.Tests.Files;

namespace MarketMicro.Tests.Tapes;

public sealed class SignOriginTests
{
    [Theory]
    [InlineData("Signs: 2 from the input.", "Sign:1|-1")]
    [InlineData("Signs: 2 from prices.", "Sign:1|-1", "BuyProbability:0.5|0,2")]
    [InlineData("Signs: 2 from the input.", "Sign:1|-1", "BuyProbability:0.1|0.2")]
    [InlineData("Signs: 1 from the input, 1 from prices.", "Sign:1|-1", "BuyProbability:1|")]
    [InlineData("Signs: 2 from prices.", "Sign:1|-1", "BuyProbability:1|", "TradeCount:1|2")]
    [InlineData("Signs: 2 from quotes.", "BuyProbability:1|0", "Sign:1|-1", "SignRule:Quote|Tick")]
    [InlineData("Signs: 2 from prices.", "SignRule:Quote|Tick", "Sign:1|-1", "BuyProbability:1|0")]
    [InlineData("Signs: 1 from quotes, 1 from prices.", "Bid:|9", "Ask:|11", "Sign:1|-1", "SignRule:Tick|Tick")]
    [InlineData("There are neither signs nor quotes.", "BuyProbability:1|0")]
    public void Our_own_columns_tell_the_origin(string expected, params string[] columns) =>
        Assert.Equal(expected, SignOrigins.Describe(Tables.Read(["Price:10|10", .. columns])));

    [Fact]
    public void Quotes_overrule_guesses_and_nothing_else()
    {
        // The exchange's sign, a guess, a guess without a quote, an auction, and a day without signs.
        Tape trades = Tables.Read(
            "Time:2024-01-02|2024-01-02|2024-01-02|2024-01-02|2024-01-03", "Price:11|11|11|11|9", "Bid:9|9||9|9",
            "Ask:11|11||11|11", "Sign:-1|-1|-1||", "BuyProbability:|0|0||");

        Tape best = BestSigns.Of(trades, CancellationToken.None);
        Tape filled = BestSigns.Of(trades, CancellationToken.None, fillGaps: true);

        Assert.Equal([-1, 1, -1, 0, -1], best.Signs(Field.Sign)!.Values);
        Assert.Equal("Signs: 1 from the input, 2 from quotes, 1 from prices.", SignOrigins.Describe(best));
        Assert.Equal([-1, 1, -1, 1, -1], filled.Signs(Field.Sign)!.Values);
    }

    [Fact]
    public void Quotes_that_are_all_missing_give_no_signs()
    {
        Tape trades = Tables.Read("Price:10|11", "Bid:12|", "Ask:11|");

        Assert.False(BestSigns.Of(trades, CancellationToken.None).Has(Field.Sign));
        Tape guessed = BestSigns.Of(trades, CancellationToken.None, (_, _) => [([1, 1], [0.6, 0.7])]);
        Assert.True(guessed.BySymbol()[0].HasGuessedSigns());
    }
}
