using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

/// <summary>Which rows of a file are trades.</summary>
public sealed class TradeRowTests
{
    private const string Levels = "exchange,symbol,timestamp,local_timestamp,is_snapshot,side,price,amount\n"
        + "x,A,1704205800000000,1704205800000001,true,bid,10,1\nx,A,1704205800000000,1704205800000001,true,ask,11,2\n";

    private static readonly ImportOptions AllRows = new() { AllRows = true };

    [Theory]
    [InlineData("Record Type", "ENTER TRADE AMEND DELETE TRADE", "2 5")]
    [InlineData("type", "received open match done change", "3")]
    [InlineData("msg_type", "A D T A T", "3 5")]
    [InlineData("ExecType", "4 F F 4 F", "2 3 5")]
    [InlineData("FunctionCode", "C 0 0 C C", "2 3")]
    [InlineData("MDEntryType", "0 1 2 2 0", "3 4")]
    [InlineData("action", "add fill trade cancel modify", "3")]
    [InlineData("Status", "New Filled Expired Filled New", "2 4")]
    [InlineData("type", "Open Trade Trade Auction Close", "1 2 3 4 5")]
    [InlineData("type", "buy sell buy buy sell", "1 2 3 4 5")]
    [InlineData("action", "partial insert insert insert insert", "1 2 3 4 5")]
    [InlineData("TR_CORR", "00 08 10 01 12", "1 4")]
    [InlineData("correction", "0 7 11 0 0", "1 4 5")]
    public void A_column_says_which_rows_are_trades(string column, string words, string prices)
    {
        string text = $"Time,{column},Price\n"
            + string.Concat(words.Split(' ').Select((word, row) => $"09:30:0{row},{word},{row + 1}\n"));

        Assert.Equal(prices.Replace(' ', '|'), Imports.Text(text).Show("Price"));
        Assert.Equal(5, Imports.Text(text, AllRows).Count);
    }

    [Theory]
    [InlineData("AcaoAtualizacao", "CodigoIdentificadorNegocio", "0", "2", "1")]
    [InlineData("AcaoAtualizacao", "CodigoIdentificadorNegocio", "0.0", "2.0", "1.0")]
    [InlineData("trc_st", "msg_seq_nb", "T", "X", "W")]
    [InlineData("MmtModificationIndicator", "TVTIC", "-", "CANC", "AMND")]
    [InlineData("Type", "Trade ID", "Trade", "Cancel", "Correction")]
    [InlineData("Status", "id", "New", "Cancelled", "Amended")]
    public void A_later_line_removes_or_replaces_the_trade_of_its_number_and_symbol(
        string status, string id, string trade, string cancel, string correct)
    {
        string text = $"Time,Symbol,{status},{id},Price\n09:30:00,A,{trade},1,10\n09:30:01,B,{trade},1,20\n"
            + $"09:30:02,A,{trade},2,99\n09:30:00,A,{cancel},1,10\n09:30:02,A,{correct},2,11\n";

        Assert.Equal("B 20|A 11", Imports.Text(text).Show("Symbol Price"));
    }

    [Theory]
    [InlineData("X,1,,,10|T,1,,,10|T,2,,,11", "11")]
    [InlineData("T,1,,,10|C,1,,,10|R,2,1,,12|X,2,1,,12|T,3,,,11", "11")]
    [InlineData("W,2,1,,12|T,1,,,10|T,3,,,11|C,4,3,,11", "12")]
    [InlineData("T,1,,,10|T,2,,,10|T,3,,A,11|T,9,,R,10", "10|11")]
    [InlineData("T,1,,,10|T,2,,,10|Y,9,1,R,10", "10")]
    public void Trace_loses_what_is_cancelled_corrected_or_reversed_in_any_order(string lines, string prices) =>
        Assert.Equal(
            prices,
            Imports.Text("cusip_id,trd_exctn_dt,trd_exctn_tm,trc_st,msg_seq_nb,orig_msg_seq_nb,asof_cd,rptd_pr\n"
                + string.Concat(lines.Split('|').Select(line => $"A1,2024-01-02,09:30:00,{line}\n"))).Show("Price"));

    [Theory]
    [InlineData("msg_type,price|220,10|100,11", true)]
    [InlineData("type,price,size|K,10,5|Z,11,0|K,10,2", true)]
    [InlineData("type,price,trade_id|1,10,|0,11,7", true)]
    [InlineData("type,price,order_id|1,10,7|1,11,8|4,10,7", true)]
    [InlineData("type,price,size|limit,10,5|market,11,1", false)]
    [InlineData("event,price,size|buy,10,5|sell,11,0", false)]
    [InlineData("msg_type,price|220,10|220,11", false)]
    public void Unknown_words_that_separate_kinds_of_rows_are_a_warning(string lines, bool warns)
    {
        var log = new ReadLog();

        Imports.Text(lines.Replace('|', '\n'), log: log);

        Assert.Equal(warns, log.Warnings.Any(warning => warning.Contains("kinds of rows", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_running_volume_is_found_in_a_file_that_runs_newest_first()
    {
        int[] totals = [40, 38, 31, 31, 30, 26, 20, 17, 9, 5];
        string text = "Time,Last,Volume\n"
            + string.Concat(totals.Select((total, row) => $"09:30:0{9 - row},10,{total}\n"));

        Assert.Equal("2|7|1|4|6|3|8|4|5", Imports.Text(text).Show("Size"));
    }

    [Fact]
    public void A_cancelled_order_takes_no_trade_with_it() => Assert.Equal(
        "11",
        Imports.Text("Time,Type,Trans ID,Price\n09:30:00,ENTER,1,10\n09:30:01,TRADE,2,11\n09:30:01,CANCEL,2,11\n"
            + "09:30:02,TRADE,3,12\n09:30:03,CANCEL_TRADE,3,12\n").Show("Price"));

    [Fact]
    public void A_cancellation_that_names_no_trade_is_a_warning()
    {
        var log = new ReadLog();

        Assert.Equal(1, Imports.Text("Time,Status,Price\n09:30:00,,10\n09:30:01,Cancelled,10\n", log: log).Count);
        Assert.Contains("no column numbers the trades", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("NO,SECCODE,BUYSELL,TIME,ORDERNO,ACTION,PRICE,VOLUME,TRADENO,TRADEPRICE", "100000123")]
    [InlineData("NO,SECCODE,BUYSELL,TIME,ORDERNO,ACTION,PRICE,VOLUME,TRADENO,TRADEPRICE", "100000123000")]
    [InlineData("SYSTEM,SYMBOL,TYPE,MOMENT,ID,ACTION,PRICE,VOLUME,ID_DEAL,PRICE_DEAL", "20240102100000123")]
    public void The_two_legs_of_a_trade_in_Moscow_are_one_trade_of_the_later_order(string header, string time) =>
        Assert.Equal(
            "2024-01-02T10:00:00.123000 10 3 -1",
            Imports.Text(
                $"{header}\n1,A,B,{time},9,1,10,5,,\n2,A,S,{time},10,1,0,3,,\n3,A,S,{time},10,2,0,3,7,10\n"
                + $"4,A,B,{time},9,2,10,3,7,10\n5,A,B,{time},9,0,10,2,,\n",
                name: "OrderLog20240102.txt").Show("Time Price Size Sign"));

    [Theory]
    [InlineData(Levels)]
    [InlineData("time,side,price,qty\n09:30:00,b,10,1\n09:30:00,a,11,2\n09:30:01,b,9,0\n09:30:02,a,12,0\n")]
    [InlineData("time,side,level,price,qty\n09:30:00,bid,1,10,1\n09:30:00,bid,2,9,1\n09:30:00,ask,1,11,2\n")]
    [InlineData("<DATE>,<TIME>,<BID>,<ASK>,<LAST>,<VOLUME>\n2024.01.02,09:30:00,10,11,,\n")]
    [InlineData("ts_recv,ts_event,rtype,publisher_id,price,size,bid_px_00,ask_px_00\n"
        + "1704205800000000000,1704205700000000000,195,1,9.0,1,10.0,11.0\n")]
    public void A_file_of_quotes_is_sent_to_the_command_that_reads_it(string text)
    {
        Assert.Contains("use Import-Quote", Assert.Throws<FaultException>(() => Imports.Text(text)).Message);
        Assert.Equal("10 11", Imports.Text(text, Imports.Quotes).Show("Bid Ask"));
    }

    [Fact]
    public void Lines_of_best_quotes_alone_are_no_trades()
    {
        const string Text = "time,type,price\n09:30:00,BEST_BID,10\n09:30:01,BEST_ASK,11\n";

        Assert.Contains("use Import-Quote", Assert.Throws<FaultException>(() => Imports.Text(Text)).Message);
        Assert.Equal("10 _|10 11", Imports.Text(Text, Imports.Quotes).Show("Bid Ask"));
    }

    [Fact]
    public void Trades_among_the_changes_to_a_book_are_told_apart()
    {
        const string Text = "time,type,side,price,qty\n09:30:00,depth,bid,10,1\n09:30:00,depth,ask,11,2\n"
            + "09:30:01,trade,bid,11,1\n09:30:02,depth,bid,9,0\n09:30:02,depth,ask,12,0\n";

        Assert.Equal("11 1", Imports.Text(Text).Show("Price Size"));
        Assert.Equal("10 11", Imports.Text(Text, Imports.Quotes).Show("Bid Ask"));
    }

    [Fact]
    public void Trades_whose_sides_are_called_bid_and_ask_are_trades() =>
        Assert.Equal(2, Imports.Text("time,side,price,qty\n09:30:00,bid,10,1\n09:30:01,ask,11,0\n").Count);

    [Fact]
    public void A_log_of_orders_alone_is_refused_with_a_cure()
    {
        const string Text = "Time,Action,Price\n09:30:00,Add,10\n09:30:01,Delete,10\n";

        Assert.Contains("-AllRows", Assert.Throws<FaultException>(() => Imports.Text(Text)).Message);
        Assert.Equal("10|10", Imports.Text(Text, AllRows).Show("Price"));
    }

    [Fact]
    public void A_running_volume_becomes_its_growth_symbol_by_symbol()
    {
        int[] totals = [5, 6, 6, 9, 11, 18, 19];
        string text = "Time,Symbol,Last,Volume\n" + string.Concat(
            totals.Select((total, row) => $"09:30:0{row},A,10,{total}\n09:30:0{row},B,20,{900 + total}\n"));
        var log = new ReadLog();

        Tape trades = Imports.Text(text, log: log);

        Assert.Equal("5|_|1|1|3|3|2|2|7|7|1|1", trades.Show("Size"));
        Assert.Contains("running total", Assert.Single(log.Warnings));
        Assert.Equal(trades.Show("Size"), Imports.Bytes(ExportTests.Export(".csv", trades)).Single().Show("Size"));
        Assert.StartsWith("5|905|6", Imports.Text(text, AllRows).Show("Size"));
    }

    [Theory]
    [InlineData("1 2 3 4 5 6 7 8 9 10")]
    [InlineData("1 5 9")]
    [InlineData("1 2 4 8 9 11 15 19 30 2")]
    public void Sizes_that_happen_to_rise_are_sizes(string sizes) => Assert.Equal(
        sizes.Replace(' ', '|'),
        Imports.Text("Time,Price,Volume\n" + string.Concat(sizes.Split(' ').Select(size => $"09:30:00,10,{size}\n")))
            .Show("Size"));
}
