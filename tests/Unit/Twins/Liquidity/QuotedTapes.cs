using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Liquidity;

/// <summary>The real tapes that have both true signs and quotes in step with them.</summary>
internal static class QuotedTapes
{
    public static readonly string[] Names =
    [
        "markets/binance-ethusdt-perp", "markets/cme-esh4", "markets/hyperliquid-btc", "markets/hyperliquid-eth",
        "markets/hyperliquid-wlfi", "markets/moex-gazp", "signed/nasdaq-amzn",
    ];

    public static QuoteBook Quotes(string name) => new(
        RealData.Read(name == "signed/nasdaq-amzn" ? "expected/inputs/amzn-quotes.csv.gz" : $"{name}.quotes.csv"));

    /// <summary>The percentage of Lee and Ready's signs that are right: by default, at no lag, and strictly.</summary>
    public static (double Default, double NoLag, double Strict) Accuracy(string name)
    {
        Tape labelled = RealData.Read($"{name}.csv", "TrueSign");
        Tape trades = labelled.Only([Field.Time, Field.Price]);
        QuoteBook book = Quotes(name);
        return (Score(null), Score(new QuoteLag()), Score(new QuoteLag(Strict: true)));

        double Score(QuoteLag? lag)
        {
            Tape joined = new QuoteJoiner(book, lag).Join(trades, default).Trades;
            sbyte[] signs = QuoteSigner.Annotate(joined, QuoteSignMethod.LeeReady, default).Signs(Field.Sign)!.Values;
            return signs.Zip(labelled.Signs(Field.Sign)!.Values).Average(pair => pair.First == pair.Second ? 100 : 0);
        }
    }
}
