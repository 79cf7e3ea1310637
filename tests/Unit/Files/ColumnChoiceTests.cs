using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>Bars separate the lines of a file.</summary>
public sealed class ColumnChoiceTests
{
    [Theory]
    [InlineData("t,x,p,s,i|2024-05-06T13:30:00.5Z,V,7.5,20,1", "Time Price Size", "2024-05-06T13:30:00.500000Z 7.5 20")]
    [InlineData("ev,sym,p,s,t,q|T,XY,7.5,20,1715002200500,881", "Symbol Size", "XY 20")]
    [InlineData("p,s,t,v|7.5,XY,1715002200500,20", "Symbol Size Time", "XY 20 2024-05-06T13:30:00.500000Z")]
    [InlineData("T,s,S,v,p|1715002200500,XYUSDT,Buy,20,7.5", "Symbol Size Price", "XYUSDT 20 7.5")]
    [InlineData(
        "e,E,s,t,p,q,T,m,M|trade,1715002200777,XYUSDT,1500000001,7.5,20,1715002200500,true,true",
        "Time Symbol Size Sign", "2024-05-06T13:30:00.500000Z XYUSDT 20 -1")]
    [InlineData("ts_code,trade_time,price,vol,amount|1.SZ,2024-05-06 09:30:00,7.5,20,150", "Symbol Size", "1.SZ 20")]
    [InlineData(
        "cusip_id,trd_rpt_dt,trd_exctn_dt,trd_exctn_tm,entrd_vol_qt,rptd_pr|0X,2024-05-07,2024-05-06,9:30:01,20,99",
        "Time Symbol Size Price", "2024-05-06T09:30:01.000000 0X 20 99")]
    [InlineData("銘柄コード,約定時刻,約定値段,約定数量|7000,09:00:01,750,20", "Symbol Time Price Size", "7000 09:00:01.000000 750 20")]
    [InlineData(
        "종목코드,체결일자,체결시각,체결가,체결량|000010,20240506,090001,750,20",
        "Symbol Time Price Size", "000010 2024-05-06T09:00:01.000000 750 20")]
    [InlineData("成交时间,成交价,成交量(手),性质|09:30:01,7.5,20,卖盘|09:30:02,7.5,2,中性盘", "Size Sign", "20 -1|2 _")]
    [InlineData("Время,Цена,Кол-во|10:00:01,7.5,20", "Price Size", "7.5 20")]
    [InlineData("price,volume,volume_real|7.5,0,0.2", "Size", "0.2")]
    [InlineData("market,price|KRW-BTC,7.5", "Symbol", "KRW-BTC")]
    [InlineData("name,price|Ab,7.5|Cd,90|Ab,7.51|Cd,90.1", "Symbol", "Ab|Cd|Ab|Cd")]
    [InlineData("price,taker_side|7.5,BUY|7.4,SELL|7.4,UNKNOWN", "Sign", "1|-1|_")]
    [InlineData("price,maker_side|7.5,buy|7.4,sell", "Sign", "-1|1")]
    [InlineData("price,AggressorSide|7.5,1|7.4,2|7.4,0", "Sign", "1|-1|_")]
    [InlineData("ID,AMOUNT,PRICE|1,-2,7.5|2,3,7.6|3,-1,7", "Sign", "-1|1|-1")]
    public void Vendors_columns_are_found(string file, string columns, string expected)
    {
        var log = new ReadLog();

        Assert.Equal(expected, Read(file, log).Show(columns));
        Assert.Empty(log.Warnings);
    }

    [Theory]
    [InlineData("t,ap,as,bp,bs|2024-05-06T13:30:00Z,7.6,3,7.5,2")]
    [InlineData("t,p,s,P,S|1715002200500,7.5,2,7.6,3")]
    [InlineData("u,s,b,B,a,A|400,XYUSDT,7.5,2,7.6,3")]
    public void Quotes_are_found_under_letters(string file) => Assert.Equal(
        "7.5 2 7.6 3", Imports.Text(file.Replace('|', '\n'), Imports.Quotes).Show("Bid BidSize Ask AskSize"));

    [Theory]
    [InlineData("participant_timestamp,sip_timestamp,price|0,1715002200500000000,1", "2024-05-06T13:30:00.500000Z")]
    [InlineData("time,timestamp,price|,2024-05-06 09:30:00,1", "2024-05-06T09:30:00.000000")]
    [InlineData("timestamp,microtimestamp,price|1715002200,1715002200500001,1", "2024-05-06T13:30:00.500001Z")]
    [InlineData("time,local_timestamp,price|1715002200,1715002200500,1", "2024-05-06T13:30:00.000000Z")]
    [InlineData("time,order time,price|09:30:07,09:12:00.250,1", "09:30:07.000000")]
    [InlineData("tradetime,microseconds,price|09:30:07,250,1", "09:30:07.000250")]
    [InlineData("date,when,price|2024-05-06,09:30:07,1", "2024-05-06T09:30:07.000000")]
    [InlineData("Date-Time,Exch Time,price|2024-05-06T13:30:00.52Z,13:30:00.501,1", "2024-05-06T13:30:00.520000Z")]
    [InlineData("Gmt time,price|16.05.2024 13:30:00.500,1", "2024-05-16T13:30:00.500000Z")]
    [InlineData("Date[G],Time[G],price|16-May-2024,13:30:00,1", "2024-05-16T13:30:00.000000Z")]
    [InlineData("Time (UTC+5:30),price|2024-05-06 09:30:00,1", "2024-05-06T04:00:00.000000Z")]
    [InlineData("Time (EET),price|2024-05-06 09:30:00,1", "2024-05-06T06:30:00.000000Z")]
    [InlineData("date,time_et,price|2024-01-08,09:30:00,1", "2024-01-08T14:30:00.000000Z")]
    [InlineData("Time (UTC),price|2024-05-06 09:30:00+02:00,1", "2024-05-06T07:30:00.000000Z")]
    [InlineData("date,time,price|20240506,09000125,1", "2024-05-06T09:00:01.250000")]
    public void The_best_clock_is_read_in_its_zone(string file, string expected) =>
        Assert.Equal(expected, Read(file, new ReadLog()).Show("Time"));

    [Fact]
    public void Hundredths_are_known_by_dodging_sixty_to_ninety_nine()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 40).Select(row => $"1015{row + 20}25,1|1016{row + 20}25,1");

        Assert.StartsWith("10:15:20.250000|", Read($"time,price|{string.Join('|', rows)}", new()).Show("Time"));
    }

    [Theory]
    [InlineData("x_2024-05-06.csv", "23:59:58 23:59:59 00:00:01", "06 06 07")]
    [InlineData("x_2024-05-06.csv", "00:00:01 23:59:59 23:59:58", "07 06 06")]
    [InlineData("x_2024-05-06.csv", "21:00:00 23:00:00 09:00:00 15:00:00", "05 05 06 06")]
    [InlineData("x_2024-05-06.csv", "00:10:00 00:20:00 23:50:00 23:55:00", "06 06 06 06")]
    [InlineData("x_2024-05-06.csv", "04:00:00 12:00:00 20:00:00 04:00:01 12:00:00 19:00:00", "06 06 06 06 06 06")]
    public void Midnight_is_passed_only_by_rows_in_order(string name, string times, string days)
    {
        Tape tape = Imports.Text($"price,time\n1,{times.Replace(" ", "\n1,", StringComparison.Ordinal)}", name: name);

        Assert.Equal(days, string.Join(' ', tape.Texts(Field.Time).Select(time => time[8..10])));
    }

    [Fact]
    public void A_symbol_that_trades_only_after_midnight_moves_with_the_others()
    {
        var log = new ReadLog();
        Tape tape = Read(
            "date,time,symbol,price|20240506,23:00:00,A,1|20240506,23:59:00,A,1|20240506,00:01:00,A,1"
            + "|20240506,00:02:00,B,1",
            log);

        Assert.Equal(["06", "06", "07", "07"], tape.Texts(Field.Time).Select(time => time[8..10]));
        Assert.Contains("midnight", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Undated_times_that_pass_midnight_read_back_as_they_are_written()
    {
        string[] written = Tables.Read("Time:23:59:58|23:59:59|00:00:01").Texts(Field.Time);

        Assert.Equal(written, Tables.Read($"Time:{string.Join('|', written)}").Texts(Field.Time));
        Assert.StartsWith("0001-01-02", written[2]);
    }

    [Theory]
    [InlineData("price,side|7.5,buy|7.4,sell", "Sign")]
    [InlineData("price,aggressor|7.5,0|7.4,1", "Sign")]
    [InlineData("price,taker|7.5,0xab|7.4,0xcd", "Sign")]
    [InlineData("price,trader,size|7.5,A,-1|7.4,A,-2|7.4,B,2", "Sign")]
    [InlineData("price,market|7.5,NYSE|7.51,ARCA|7.5,NYSE|7.51,ARCA", "Symbol")]
    [InlineData("price,order_id|7.5,1715002200500|7.4,1715002200501", "Time")]
    public void What_does_not_plainly_say_so_is_left_alone(string file, string field)
    {
        var log = new ReadLog();

        Assert.False(Read(file, log).Has(Enum.Parse<Field>(field)));
        Assert.Empty(log.Warnings);
    }

    [Theory]
    [InlineData("BID", "ASK", 0)]
    [InlineData("ASK", "BID", 1)]
    public void A_named_sign_that_opposes_the_prices_is_doubted(string high, string low, int warnings)
    {
        var log = new ReadLog();
        var options = new ReadOptions { Columns = new Dictionary<Field, string[]> { [Field.Sign] = ["ask_bid"] } };

        Tape tape = Tables.Read(
            options, log, $"Price:{string.Join('|', Enumerable.Repeat("7.6|7.5", 20))}",
            $"ask_bid:{string.Join('|', Enumerable.Repeat($"{high}|{low}", 20))}");

        Assert.Equal(high == "BID" ? "1" : "-1", tape.Texts(Field.Sign)[0]);
        Assert.Equal(warnings, log.Warnings.Count);
    }

    private static Tape Read(string file, ReadLog log) => Imports.Text(file.Replace('|', '\n'), log: log);
}
