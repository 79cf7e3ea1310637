using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The vendors' formats, and how a file's header or name gives its format away.</summary>
internal static class KnownLayouts
{
    private static readonly LayoutRule LobsterFiles = new(Layout.Lobster)
    {
        FileName = @"^(?<symbol>[^_]+)_(?<date>\d{4}-\d\d-\d\d)_\d+_\d+_(message|orderbook)_\d+",
        TimeFormat = "Seconds",
        Scale = 1e4,
        NoPrice = 9_999_999_999,
        Pair = ("_message_", "_orderbook_"),
    };

    private static readonly LayoutRule DatabentoFiles = new(Layout.Databento)
    {
        Trades = ("action", "T"),
        Aggressor = ("side", "B", "A"),
        Edit = Databento.RefuseSamples,
        InCurrency = DatabentoPrices.InCurrency,
        Choices = Databento.Choices,
    };

    private static readonly LayoutRule Binance = new(Layout.Binance)
    {
        Quotes = false,
        Signature = "price is_buyer_maker|price buyer_maker",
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
        LobsterFiles with
        {
            Quotes = false,
            Header = "Time Type OrderId Size Price Direction",
            Trades = ("Type", "4 5"),
            Edit = Lobster.Sign,
        },
        LobsterFiles with { Quotes = true, Header = "Ask AskSize Bid BidSize" },

        // LEAN multiplies the prices of shares and of their options, and of nothing else.
        .. LeanFiles(@"(?<symbol>.+)_{0}_Tick", 1e4),
        .. LeanFiles(@"(?<symbol>.+)_tick_{0}_(american|european)_(?<symbol>(call|put)_\d+_\d+)", 1e4),
        .. LeanFiles(@"(?<symbol>.+)_tick_{0}(_(?<symbol>\d+|perp))?(_\d+)?(\.|$)", 1),

        // Consolidated quotes name the publisher of each side. The others are one publisher's own.
        DatabentoFiles with { Signature = "ts_event rtype publisher_id bid_pb_00" },
        DatabentoFiles with { Signature = "ts_event rtype publisher_id", Venue = "publisher_id" },
        new(Layout.Tardis)
        {
            Signature = "exchange symbol timestamp local_timestamp",
            Aggressor = ("side", "BUY", "SELL"),
        },
        Binance with
        {
            FileName = @"^(?<symbol>[A-Z0-9_]+)-trades-\d{4}-\d\d",
            Header = "TradeId Price Size QuoteSize Time IsBuyerMaker IsBestMatch",
        },
        Binance with
        {
            FileName = @"^(?<symbol>[A-Z0-9_]+)-aggTrades-\d{4}-\d\d",
            Header = "AggregateId Price Size FirstTradeId LastTradeId Time IsBuyerMaker IsBestMatch",
        },
        new(Layout.Binance)
        {
            Quotes = true,
            Signature = "update_id best_bid_price best_ask_price transaction_time",
            FileName = @"^(?<symbol>[A-Z0-9_]+)-bookTicker-\d{4}-\d\d",
            Header = "UpdateId Bid BidSize Ask AskSize Time EventTime",
        },
        new(Layout.Kraken) { Quotes = false, Header = "Time Price Size", TimeFormat = "UnixSeconds" },
        new(Layout.HistData)
        {
            Quotes = true,
            FileName = @"^DAT_ASCII_(?<symbol>\w+)_T_\d{6}",
            Header = "Time Bid Ask Volume",
            Offset = TimeSpan.FromHours(-5),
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
            Signature = "CodigoInstrumento PrecoNegocio HoraFechamento|TckrSymb GrssTradAmt NtryTm",
            TimeFormat = "HHmmssfff",
            Culture = "pt-BR",

            // The earlier files call the price an amount.
            Choices = table => table.Column("price grsstradamt") is { } price ? [(Field.Price, price.Name)] : [],
        },
        new(Layout.MetaTrader)
        {
            Signature = "DATE TIME BID ASK LAST FLAGS|<DATE> <TIME> <BID> <ASK> <LAST> <VOLUME>",
            Edit = MetaTrader.Trades,
            OneSided = true,
        },
        new(Layout.MetaTrader)
        {
            Signature = "time_msc bid ask last flags",
            Edit = MetaTrader.Trades,
            Choices = MetaTrader.Choices,
        },
        new(Layout.Moex)
        {
            Signature = "ORDERNO ACTION TRADENO TRADEPRICE|MOMENT ACTION ID_DEAL PRICE_DEAL",
            Trades = ("ACTION", "2"),
            Edit = Moex.Trades,
            Choices = Moex.Choices,
        },
        new(Layout.Moex)
        {
            Quotes = false,
            Signature = "MOMENT ID_DEAL PRICE_DEAL DIRECTION",
            Aggressor = ("DIRECTION", "B", "S"),
        },
        new(Layout.Sierra)
        {
            Signature = "Volume BidVolume AskVolume|Volume BidVol AskVol",
            Confirm = Sierra.SplitsVolume,
            Edit = Sierra.Sign,
            Choices = Sierra.Choices,
        },
        new(Layout.Wind)
        {
            Signature = "万得代码 自然日 时间",
            Confirm = IsNoExport,
            TimeFormat = "HHmmssfff",
            Scale = 1e4,
            Aggressor = ("BS标志", "B", "S"),
        },
        new(Layout.Taifex)
        {
            Quotes = false,
            Signature = "商品代號 到期月份 成交數量 近月價格",
            Confirm = IsNoExport,
            TimeFormat = "HHmmss",
            Edit = Taifex.Trades,
        },
        new(Layout.Trace) { Quotes = false, Signature = "ascii_rptd_vol_tx rptd_pr", Edit = FinraTrace.Sizes },
    ];

    /// <summary>
    /// The rules that the user's choice leaves, best first: those that hold what is wanted, then by name.
    /// </summary>
    public static IOrderedEnumerable<LayoutRule> Candidates(string fileName, ImportOptions options) =>
        All.Where(rule => options.Layout is null || rule.Layout == options.Layout)
            .OrderBy(rule => (!rule.MatchName(fileName).Success, rule.Quotes == !options.Quotes));

    /// <summary>A name counts only for a file without a header: with one, somebody has rewritten the file.</summary>
    public static LayoutRule? Find(FileTable table, string fileName, ImportOptions options)
    {
        bool IsAsWide(LayoutRule rule) => rule.Header?.Split(' ').Length == table.Cells.Named.Count;
        List<LayoutRule> rules = [.. Candidates(fileName, options).ThenByDescending(IsAsWide)];
        LayoutRule? certain = table.HasHeader
            ? rules.Find(rule => rule.IsHeaderOf(table.Cells) && rule.Confirm?.Invoke(table) != false)
            : rules.Find(rule => options.Header is null && rule.MatchName(fileName).Success);
        return certain ?? (options.Layout is null ? null
            : rules.Find(rule => IsAsWide(rule) && rule.Quotes == options.Quotes) ?? rules[0]);
    }

    public static Match MatchName(this LayoutRule rule, string fileName) =>
        rule.FileName is null
            ? Match.Empty
            : Regex.Match(fileName, rule.FileName, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static bool IsHeaderOf(this LayoutRule rule, Tape table)
    {
        var columns = new ColumnRecognition(table.Columns);
        return rule.Signature?.Split('|').Any(names => names.Split(' ').All(IsThere)) == true;

        bool IsThere(string name) => name[0] == '<' ? table.Find(name) is not null : columns.Find(name) is not null;
    }

    /// <summary>An export from here keeps the vendor's columns beside the standard ones, which are final.</summary>
    private static bool IsNoExport(FileTable table) => !table.Has(nameof(Field.Time));

    /// <summary>The widths in which LEAN writes the ticks of a kind of security.</summary>
    /// <param name="name">The pattern of a name after its date, with {0} for "trade" or "quote".</param>
    private static IEnumerable<LayoutRule> LeanFiles(string name, double scale)
    {
        LayoutRule trades = Named("trade") with { Quotes = false };
        LayoutRule quotes = Named("quote") with { Quotes = true };
        LayoutRule sides = quotes with { Scale = scale, OneSided = true };
        return
        [
            trades with { Header = "Time Price Size Exchange Conditions Suspicious", Scale = scale },
            sides with { Header = "Time Bid BidSize Ask AskSize Exchange Conditions Suspicious" },
            sides with { Header = "Time Bid BidSize Ask AskSize Exchange Suspicious" },

            // Coins and currencies have no exchange, and prices as they are.
            trades with { Header = "Time Price Size" },
            trades with { Header = "Time Price Size Suspicious" },
            quotes with { Header = "Time Bid BidSize Ask AskSize" },
            quotes with { Header = "Time Bid BidSize Ask AskSize Suspicious" },
            quotes with { Header = "Time Bid Ask" },
        ];

        LayoutRule Named(string kind) => new(Layout.Lean)
        {
            FileName = @"^(?<date>\d{8})_" + name.Replace("{0}", kind, StringComparison.Ordinal),
            TimeFormat = "Milliseconds",
            UnscaledFolder = "futureoption",
        };
    }
}
