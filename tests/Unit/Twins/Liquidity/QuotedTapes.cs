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

    public static QuoteBook Quotes(string name) => new(ReadQuotes(name));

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
            Tape signed = new QuoteSigner().Annotate(joined, QuoteSignMethod.LeeReady, default);
            return PercentRight(signed.Signs(Field.Sign)!.Values, labelled);
        }
    }

    /// <summary>A tape's trades with their true signs, and its quotes, both with times cut down to a step.</summary>
    public static (Tape Trades, Tape Quotes) Read(string name, long step) =>
        (Cut(RealData.Read($"{name}.csv", "TrueSign"), step), Cut(ReadQuotes(name), step));

    public static Tape Cut(Tape tape, long step) => Tape.Of(
    [
        new(Field.Time, new TimeColumn([.. tape.Times!.Values.Select(time => time / step * step)], tape.Times.IsUtc)),
        .. tape.Fields.Where(field => field.Key != Field.Time).Select(field => new NamedColumn(field.Key, field.Value)),
    ]);

    /// <summary>The signs of Invoke-QuoteSign with -Quote. The matching counts for FullInformation alone.</summary>
    public static sbyte[] Sign(Tape trades, Tape quotes, QuoteSignMethod method, QuoteMatching matching = default)
    {
        (Tape joined, JoinedDay[] days) = new QuoteJoiner(new QuoteBook(quotes), null).Join(trades, default);
        Tape signed = method == QuoteSignMethod.FullInformation
            ? new QuoteSigner().Annotate(joined, days, matching, TimeSpan.Zero, default).Trades
            : new QuoteSigner().Annotate(joined, method, default);
        return signed.Signs(Field.Sign)!.Values;
    }

    public static double PercentRight(sbyte[] signs, Tape labelled) =>
        signs.Zip(labelled.Signs(Field.Sign)!.Values).Average(pair => pair.First == pair.Second ? 100 : 0);

    private static Tape ReadQuotes(string name) =>
        RealData.Read(name == "signed/nasdaq-amzn" ? "expected/inputs/amzn-quotes.csv.gz" : $"{name}.quotes.csv");
}
