using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What vendors call the standard columns, best first, in lower case without spaces and marks.</summary>
internal static class UsualNames
{
    public static readonly string[] Date = Words(
        "date tradedate tradingdate tradingday businessdate transactiondate datanegocio datum fecha data day 日期");

    /// <summary>Columns that hold whole stamps, to fall back on where the preferred time has no date.</summary>
    public static readonly string[] Stamps = Words("datetime timestamp");

    public static readonly string[] Milliseconds = Words(
        "milliseconds millisecond millisec millis msec updatemillisec");

    public static readonly string[] Venue = Words("ex exchange venue exch exchangeid marketcenter");

    /// <summary>Words that mark a time as the receiver's.</summary>
    public static readonly string[] ReceiptTimes =
        Words("local recv receive received receipt capture arrival ingest update updated");

    /// <summary>Words that mark a time or a date as something other than the event's.</summary>
    public static readonly string[] OtherTimes =
        [.. ReceiptTimes, .. Words("settlement settle expiry expiration exp maturity delivery value zone force delta")];

    /// <summary>Words that mark a price or size as something other than the trade's own.</summary>
    public static readonly string[] OtherAmounts = Words(
        "bid ask offer open high low mid avg average prev previous limit stop strike mark index settle settlement "
        + "change quote cum cumulative total tick lot order true efficient expected buy sell input notation");

    public static string[] Of(Field field) => Words(field switch
    {
        Field.Time =>
            "time tsevent exchangetime exchangetimestamp exchtime timeexchange tradetime transacttime transactiontime "
            + "executiontime exectime participanttimestamp timestamp datetime eventtime timem quotetime ts dt "
            + "siptimestamp horafechamento hora zeit uhrzeit heure unixtime unix epoch executedat createdat seconds "
            + "msofday mts 成交时间 时间 tsrecv localtimestamp",
        Field.Price =>
            "price tradeprice trdprice px lastprice lastpx last executionprice execprice fillprice contractrate "
            + "preconegocio preco preis kurs prix precio prezzo prc ltp lasttrade 成交价格 成交价 最新价 价格",
        Field.Size =>
            "size tradesize qty quantity tradevolume tradeqty tradequantity lastqty lastsize lastvolume ltq volume "
            + "vol shares contractquantity quantidadenegociada quantidade menge volumen sz contracts amount 成交量",
        Field.Bid => "bid bidprice bidpx bestbid bestbidprice bidpx00 bidprice1 bid1 pricebid nbb",
        Field.Ask =>
            "ask askprice askpx ofr offer offerprice bestask bestaskprice bestoffer askpx00 askprice1 ask1 "
            + "priceask nbo",
        Field.BidSize =>
            "bidsize bidsiz bidsz bidqty bidquantity bidvolume bidamount bestbidqty bidsz00 bidsize1 bsize sizebid",
        Field.AskSize =>
            "asksize asksiz asksz askqty askquantity askvolume askamount ofrsiz offersize bestaskqty asksz00 asksize1 "
            + "asize sizeask",
        Field.Symbol =>
            "symbol ticker sym symroot stocksymbol instrument codigoinstrumento secid security securityid stock pair "
            + "productid product contract ric isin instrumentname instrumentid instid mifidinstrumentid seccode "
            + "stockcode code 证券代码 代码",
        Field.Buyer =>
            "buyer buyerid buyermemberid buyerbroker buybroker buyingbroker buymember codigoparticipantecomprador",
        Field.Seller =>
            "seller sellerid sellermemberid sellerbroker sellbroker sellingbroker sellmember "
            + "codigoparticipantevendedor",
        Field.Trader => "trader traderid member memberid broker brokerid participant",
        Field.Side => "side buysell direction",
        Field.Account => "account cti accounttype capacity",

        // Half of all vendors' side columns name the resting order, so none of them is taken for the aggressor.
        _ => "sign",
    });

    /// <summary>Words that identify a field inside a longer name, such as <c>Fill Price USD</c>.</summary>
    public static string[] Keywords(Field field) => Words(field switch
    {
        Field.Time => "time timestamp datetime ts",
        Field.Price => "price px",
        Field.Size => "size qty quantity volume",
        Field.Symbol => "symbol ticker",
        _ => "",
    });

    /// <summary>Names that count only where no other column has a usual name or a keyword.</summary>
    public static string[] LastResort(Field field) => Words(field == Field.Price ? "rate close" : "");

    private static string[] Words(string list) => list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
