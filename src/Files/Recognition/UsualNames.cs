using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What vendors call the standard columns, best first, in lower case without spaces and marks.</summary>
internal static class UsualNames
{
    public static readonly string[] Date = Words(
        "date tradedate tradingdate tradingday businessdate transactiondate executiondate trdexctndt trddd "
        + "datanegocio datum fecha data day дата 成交日期 交易日期 交易日 日期 約定日 日付 체결일자 거래일자 일자 "
        + "날짜 traddt 自然日");

    /// <summary>Columns that hold whole stamps, to fall back on where the preferred time has no date.</summary>
    public static readonly string[] Stamps = Words("datetime timestamp");

    /// <summary>Names of the symbol that can also mean a venue or a remark.</summary>
    public static readonly string[] PossibleSymbols = Words(
        "market marketid marketname coin asset name issue underlying");

    /// <summary>Words that mark a column as a code or a counter.</summary>
    public static readonly string[] Codes = Words(
        "id no num number seq sequence code flag flags cond condition conditions type exchange ex venue tape "
        + "broker buyer seller member trader count level year month day hour minute second");

    /// <summary>Words that hint at a size.</summary>
    public static readonly string[] SizeWords = Words(
        "size qty quantity volume amount amt vol qt shares lots units");

    public static readonly string[] Venue = Words("ex exchange venue exch exchangeid marketcenter");

    /// <summary>Words that mark a time as the receiver's.</summary>
    public static readonly string[] ReceiptTimes =
        Words("local recv receive received receipt capture arrival ingest update updated");

    /// <summary>Words that mark a time or a date as something other than the event's.</summary>
    public static readonly string[] OtherTimes =
        [.. ReceiptTimes, .. Words("settlement settle expiry expiration exp maturity delivery value "
            + "zone force delta code")];

    /// <summary>Words that mark a price or size as something other than the trade's own.</summary>
    public static readonly string[] OtherAmounts = Words(
        "bid ask offer open high low mid avg average prev previous limit stop strike mark index settle settlement "
        + "change quote cum cumulative total tick lot order true efficient expected buy sell input notation "
        + "notional fee");

    private static readonly string[][] ByField = Array.ConvertAll(Enum.GetValues<Field>(), NamesOf);

    public static string[] Of(Field field) => ByField[(int)field];

    private static string[] NamesOf(Field field) => Words(field switch
    {
        Field.Time =>
            "time tsevent exchangetime exchangetimestamp exchtime timeexchange tradetime transacttime "
            + "transactiontime executiontime exectime participanttimestamp timestamp datetime eventtime timem "
            + "quotetime ts dt siptimestamp horafechamento hora zeit uhrzeit heure unixtime unix epoch executedat "
            + "createdat seconds msofday mts microtimestamp timemsc trdexctntm trdtm tradetm stckcntghour ltt "
            + "moment dattime tradedat время 成交时间 交易时间 时间 成交時間 約定時刻 約定日時 約定時間 時刻 時間 "
            + "日時 체결시각 체결시간 체결일시 시각 시간 ntrytm 最后修改时间 tsrecv localtimestamp",
        Field.Price =>
            "price tradeprice trdprice px lastprice lastpx last executionprice execprice fillprice contractrate "
            + "preconegocio preco preis kurs prix precio prezzo prc ltp lasttrade lasttradedprice pricedeal rptdpr "
            + "trdprc trdprc1 stckprpr цена 成交价格 成交价 最新价 价格 成交價格 成交價 約定値段 約定価格 約定値 "
            + "値段 価格 現在値 체결가격 체결가 현재가 가격",
        Field.Size =>
            "size tradesize qty quantity tradevolume tradeqty tradequantity lastqty lastsize lastvolume ltq "
            + "lasttradedquantity lasttradedqty volume vol shares contractquantity quantidadenegociada quantidade "
            + "menge volumen sz contracts baseamount basevolume amount volumereal amountdeal entrdvolqt "
            + "asciirptdvoltx trdvol trdvol1 cntgvol количество колво объем 现手 成交量 成交数量 成交數量 成交股數 "
            + "数量 約定数量 約定株数 出来高 売買高 체결수량 체결량 거래량 수량 tradqty",
        Field.Bid =>
            "bid bidprice bidpx bestbid bestbidprice bidpx00 bidprice1 bid1 bid1price pricebid nbb 买一价 买1价 "
            + "申买价一 申买价1 買気配 買気配値 最良買気配値 매수호가 매수호가1",
        Field.Ask =>
            "ask askprice askpx ofr offer offerprice bestask bestaskprice bestoffer askpx00 askprice1 ask1 "
            + "ask1price priceask nbo 卖一价 卖1价 申卖价一 申卖价1 売気配 売気配値 最良売気配値 매도호가 매도호가1",
        Field.BidSize =>
            "bidsize bidsiz bidsz bidqty bidquantity bidvolume bidamount bestbidqty bestbidsize bidsz00 bidsize1 "
            + "bid1size bidvolume1 bsize sizebid 买一量 买1量 申买量一 申买量1 買気配数量 매수잔량 "
            + "매수호가잔량1",
        Field.AskSize =>
            "asksize asksiz asksz askqty askquantity askvolume askamount ofrsiz offersize bestaskqty bestasksize "
            + "asksz00 asksize1 ask1size askvolume1 asize sizeask 卖一量 卖1量 申卖量一 売気配数量 매도잔량 "
            + "매도호가잔량1 申卖量1",
        Field.Symbol =>
            "symbol ticker sym symroot stocksymbol instrument codigoinstrumento secid security securityid stock "
            + "pair productid product contract ric isin instrumentname instrumentid instid mifidinstrumentid "
            + "seccode stockcode securitycode securitiescode issuecode productcode currencypair tradingsymbol scrip "
            + "scripcode tscode windcode cusip cusipid bondsymid isucd isusrtcd code тикер инструмент 证券代码 "
            + "股票代码 合约代码 代码 證券代號 股票代號 銘柄コード 銘柄 종목코드 단축코드 종목명 万得代码 "
            + "tckrsymb mkscshrniscd",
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

    /// <summary>Words that count only where no name has a keyword. An amount may as well be one of money.</summary>
    public static string[] WeakKeywords(Field field) => Words(field == Field.Size ? "amount vol" : "");

    /// <summary>The digits of a column that holds the fractions of another's seconds, and 0 for any other.</summary>
    public static int FractionDigits(string name) => ColumnRecognition.Key(name) switch
    {
        "milliseconds" or "millisecond" or "millisec" or "millis" or "msec" or "updatemillisec"
            or "最后修改毫秒" => 3,
        "microseconds" or "microsecond" or "microsec" or "micros" or "usec" => 6,
        "nanoseconds" or "nanosecond" or "nanos" or "nsec" => 9,
        _ => 0,
    };

    /// <summary>Names that count only where no other column has a usual name or a keyword.</summary>
    public static string[] LastResort(Field field) => Words(field == Field.Price ? "rate close" : "");

    private static string[] Words(string list) =>
        Array.ConvertAll(list.Split(' ', StringSplitOptions.RemoveEmptyEntries), ColumnRecognition.Key);
}
