using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>The vendors' formats, and how a file's header or name gives its format away.</summary>
internal static class KnownLayouts
{
    private static readonly LayoutRule Lobster = new(Layout.Lobster)
    {
        FileName = @"^(?<symbol>[^_]+)_\d{4}-\d\d-\d\d_\d+_\d+_(message|orderbook)_\d+",
        TimeFormat = "Seconds",
        Scale = 1e4,
        NoPrice = 9_999_999_999,
        Pair = ("_message_", "_orderbook_"),
    };

    private static readonly LayoutRule LeanTrades = new(Layout.Lean)
    {
        Quotes = false,
        FileName = @"^\d{8}_(?<symbol>.+)_Trade_Tick",
        TimeFormat = "Milliseconds",
    };

    private static readonly LayoutRule LeanQuotes =
        LeanTrades with { Quotes = true, FileName = @"^\d{8}_(?<symbol>.+)_Quote_Tick" };

    private static readonly LayoutRule Binance = new(Layout.Binance)
    {
        Quotes = false,
        Aggressor = ("IsBuyerMaker BuyerMaker", "FALSE 0", "TRUE 1"),
    };

    public static IReadOnlyList<LayoutRule> All { get; } =
    [
        new(Layout.Taq)
        {
            Signature = "SYM_ROOT TIME_M|Sale_Condition Trade_Volume Trade_Price|Quote_Condition Bid_Price Offer_Price",
            TimeFormat = "HHmmssfffffffff",
            Trailer = "END",
        },
        Lobster with
        {
            Quotes = false,
            Header = "Time Type OrderId Size Price Direction",
            Trades = ("Type", "4 5"),

            // The direction is that of the resting order.
            Aggressor = ("Direction", "-1", "1"),
        },
        Lobster with { Quotes = true, Header = "Ask AskSize Bid BidSize" },
        LeanTrades with { Header = "Time Price Size Exchange Conditions Suspicious", Scale = 1e4 },
        LeanQuotes with
        {
            Header = "Time Bid BidSize Ask AskSize Exchange Conditions Suspicious",
            Scale = 1e4,
            OneSided = true,
        },

        // Coins and currencies have fewer columns than shares, and prices as they are.
        LeanTrades with { Header = "Time Price Size" },
        LeanQuotes with { Header = "Time Bid BidSize Ask AskSize" },
        LeanQuotes with { Header = "Time Bid Ask" },
        new(Layout.Databento)
        {
            Signature = "ts_event rtype publisher_id",
            Scale = 1e9,
            ScaledFrom = 1e6,
            NoPrice = long.MaxValue,
            Trades = ("action", "T"),
            Aggressor = ("side", "B", "A"),
        },
        new(Layout.Tardis)
        {
            Signature = "exchange symbol timestamp local_timestamp",
            Aggressor = ("side", "BUY", "SELL"),
        },
        Binance with
        {
            Signature = "price is_buyer_maker|price buyer_maker",
            FileName = @"^(?<symbol>[A-Z0-9_]+)-trades-\d{4}-\d\d",
            Header = "TradeId Price Size QuoteSize Time IsBuyerMaker IsBestMatch",
        },
        Binance with
        {
            FileName = @"^(?<symbol>[A-Z0-9_]+)-aggTrades-\d{4}-\d\d",
            Header = "AggregateId Price Size FirstTradeId LastTradeId Time IsBuyerMaker IsBestMatch",
        },
        new(Layout.Kraken) { Quotes = false, Header = "Time Price Size", TimeFormat = "UnixSeconds" },
        new(Layout.HistData)
        {
            Quotes = true,
            FileName = @"^DAT_ASCII_(?<symbol>\w+)_T_\d{6}",
            Header = "Time Bid Ask Volume",
        },
        new(Layout.Finam)
        {
            Quotes = false,
            Signature = "TICKER PER LAST VOL",
            Header = "Symbol Period Date Time Price Size Id Oper",
            TimeFormat = "HHmmss",
            Aggressor = ("OPER", "B", "S"),
        },
        new(Layout.B3)
        {
            Quotes = false,
            Signature = "CodigoInstrumento PrecoNegocio HoraFechamento",
            TimeFormat = "HHmmssfff",
            Culture = "pt-BR",
            Trades = ("AcaoAtualizacao", "0"),
        },
        new(Layout.MetaTrader) { Signature = "DATE TIME BID ASK LAST FLAGS", TradesFill = "LAST", OneSided = true },
    ];

    /// <summary>
    /// The rules that the user's choice leaves, best first: those that hold what is wanted, then by name.
    /// </summary>
    public static IOrderedEnumerable<LayoutRule> Candidates(string fileName, ImportOptions options) =>
        All.Where(rule => options.Layout is null || rule.Layout == options.Layout)
            .OrderBy(rule => (!rule.Names(fileName).Success, rule.Quotes == !options.Quotes));

    /// <summary>A name counts only for a file without a header: with one, somebody has rewritten the file.</summary>
    public static LayoutRule? Find(FileTable table, string fileName, ImportOptions options)
    {
        bool IsAsWide(LayoutRule rule) => rule.Header?.Split(' ').Length == table.Cells.Named.Count;
        List<LayoutRule> rules = [.. Candidates(fileName, options).ThenByDescending(IsAsWide)];
        LayoutRule? certain = table.HasHeader
            ? rules.Find(rule => rule.Signs(table.Cells))
            : rules.Find(rule => options.Header is null && rule.Names(fileName).Success);
        return certain ?? (options.Layout is null ? null
            : rules.Find(rule => IsAsWide(rule) && rule.Quotes == options.Quotes) ?? rules[0]);
    }

    public static Match Names(this LayoutRule rule, string fileName) =>
        rule.FileName is null
            ? Match.Empty
            : Regex.Match(fileName, rule.FileName, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool Signs(this LayoutRule rule, Tape table)
    {
        var columns = new ColumnRecognition(table.Columns);
        return rule.Signature?.Split('|')
            .Any(names => names.Split(' ').All(name => columns.Find(name) is not null)) == true;
    }
}
