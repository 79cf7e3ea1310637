using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>The scales, signs and clocks that single vendors fix.</summary>
public sealed class VendorTests
{
    [Theory]
    [InlineData("20240102_abc_Trade_Tick.csv", "1,105000,1,P,,0", "ABC 10.5")]
    [InlineData("20240102_abc_tick_trade_american_call_500000_20240315.csv", "1,5000,1,W,,0",
        "ABC_CALL_500000_20240315 0.5")]
    [InlineData("20240102_nq_tick_trade_202403.csv", "1,17000,1,CME,,0", "NQ_202403 17000")]
    [InlineData("20240102_nq_tick_trade_202403_20240315.csv", "1,17000,1,CME,,0", "NQ_202403 17000")]
    [InlineData("20240102_btcusd_tick_trade_perp.csv", "1,42000,1,0", "BTCUSD_PERP 42000")]
    [InlineData("20240102_btcusd_tick_trade.csv", "1,42000,1,0", "BTCUSD 42000")]
    public void Lean_scales_shares_and_their_options_only(string name, string line, string expected) => Assert.Equal(
        $"2024-01-02T00:00:00.001000 {expected}", Imports.Text(line, name: name).Show("Time Symbol Price"));

    [Theory]
    [InlineData("20240102_usdjpy_tick_quote.csv", "1,141,142")]
    [InlineData("20240102_btcusd_tick_quote.csv", "1,141,1,142,1,0")]
    [InlineData("20240102_nq_tick_quote_202403.csv", "1,141,1,142,1,CME,0")]
    [InlineData("20240102_abc_tick_quote_american_put_500000_20240315.csv", "1,1410000,1,1420000,1,W,0")]
    public void Lean_has_quotes_in_several_widths(string name, string line) =>
        Assert.Equal("141 142", Imports.Text(line, Imports.Quotes, name).Show("Bid Ask"));

    [Theory]
    [InlineData("6750500", "0.0067505")]
    [InlineData("650000", "0.00065")]
    [InlineData("-250000000", "-0.25")]
    [InlineData("4000250000000.0", "4000.25")]
    [InlineData("1200000.000000000", "1200000")]
    [InlineData("38001", "38001")]
    [InlineData("730000.0", "0.00073")]
    [InlineData("4000.0", "4000")]
    public void Databentos_scale_shows_in_how_a_price_is_written(string written, string price)
    {
        Tape trades = Imports.Text($"ts_event,rtype,publisher_id,action,price\n1704205800000000000,0,1,T,{written}\n");

        Assert.Equal(price, trades.Show("Price"));
        Assert.Equal(price, Imports.Bytes(ExportTests.Export(".csv", trades)).Single().Show("Price"));
    }

    [Theory]
    [InlineData("730000.0 730100.0", "730000")]
    [InlineData("730000.0 730100.0 730200.0 730300.0 730412.0", "730000")]
    [InlineData("730000.0 730100.0 730200.0 730300.0 730400.0", "0.00073")]
    public void Beside_written_stamps_only_several_raw_steps_convince(string written, string first) => Assert.Equal(
        first,
        Imports.Text("ts_event,rtype,publisher_id,action,price\n"
            + string.Concat(written.Split(' ').Select(price => $"2024-01-02T14:30:00Z,0,1,T,{price}\n")))
            .Show("Price").Split('|')[0]);

    [Theory]
    [InlineData("1704205800000000000", "730000.0", "this one is 0.00073")]
    [InlineData("2024-01-02T14:30:00Z", "730000.0", "as they stand")]
    [InlineData("2024-01-02T14:30:00Z", "4000", "this one is 4E-06")]
    [InlineData("1704205800000000000", "730000", null)]
    [InlineData("1704205800000000000", "730000.000000000", null)]
    [InlineData("1704205800000000000", "4000250000000.0", null)]
    [InlineData("1704205800000000000", "4000.0", null)]
    [InlineData("1704205800000000000", "38001", null)]
    public void A_scale_that_is_a_guess_is_a_warning(string stamp, string price, string? warning)
    {
        var log = new ReadLog();

        Imports.Text($"ts_event,rtype,publisher_id,action,price\n{stamp},0,1,T,{price}\n", log: log);

        Assert.Equal(warning is null ? [] : [true], log.Warnings.Select(said => said.Contains(warning ?? "")));
    }

    [Fact]
    public void Floating_point_prices_beside_typed_stamps_are_in_the_currency()
    {
        Tape table = Tape.Of(
            new NamedColumn("ts_event", new TimeColumn([.. Enumerable.Repeat(DateTime.UnixEpoch.Ticks, 5)], true)),
            new NamedColumn("rtype", new IntegerColumn(new long[5])),
            new NamedColumn("publisher_id", new IntegerColumn(new long[5])),
            new NamedColumn("price", new NumberColumn([730_000, 730_100, 730_200, 730_300, 730_400])));

        Assert.StartsWith("730000|", Imports.Bytes(ExportTests.Export(".arrow", table)).Single().Show("Price"));
    }

    [Fact]
    public void A_gap_that_Databento_flags_is_a_warning()
    {
        var log = new ReadLog();

        Imports.Text(
            "ts_event,rtype,publisher_id,action,side,price,size,order_id,flags\n"
            + "1704205800000000000,160,1,A,B,10.5,1,1,128\n1704205801000000000,160,1,A,A,11.5,1,2,132\n",
            Imports.Quotes,
            log: log);

        Assert.Contains("gap", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData(
        "RptDt;TckrSymb;UpdActn;GrssTradAmt;TradQty;NtryTm;TradId;TradgSsnId;TradDt\n"
        + "2024-01-03;ABC;0;10,500;3;093000250;10;1;2024-01-02\n2024-01-03;ABC;0;9,000;1;093001000;20;1;2024-01-02\n"
        + "2024-01-03;ABC;2;9,000;1;093001000;20;1;2024-01-02\n",
        "Symbol", "00.250000 10.5 3 ABC")]
    [InlineData(
        "#SYMBOL,SYSTEM,MOMENT,ID_DEAL,PRICE_DEAL,VOLUME,OPEN_POS,DIRECTION\nABC,F,20240102093000250,1,10.5,3,80,S\n",
        "Symbol Sign", "00.250000 10.5 3 ABC -1")]
    [InlineData(
        "万得代码,交易所代码,自然日,时间,成交编号,成交代码,委托代码,BS标志,成交价格,成交数量,叫卖序号,叫买序号,\n"
        + "000009.SZ,000009,20240102,93000100,1,C,0, ,0,7,4,0,\n"
        + "000009.SZ,000009,20240102,93000250,2,0,0,S,110000,3,6,5,\n",
        "Symbol Sign", "00.250000 11 3 000009.SZ -1")]
    [InlineData(
        "成交日期,商品代號,到期月份(週別),成交時間,成交價格,成交數量(B+S),近月價格,遠月價格,開盤集合競價 \n"
        + "20240102,TX     ,202401     ,093000,17000,6,-,-,*\n",
        "Symbol", "00.000000 17000 3 TX_202401")]
    [InlineData(
        "交易日,合约代码,最新价,数量,持仓量,最后修改时间,最后修改毫秒\n20240102,ab1,10.5,3,80,09:30:00,250\n",
        "Symbol", "00.250000 10.5 3 ab1")]
    [InlineData(
        "cusip_id,trd_exctn_dt,trd_exctn_tm,ascii_rptd_vol_tx,rptd_pr\nA1,20240102,9:30:00,5MM+,99.5\n",
        "IsCapped", "00.000000 99.5 5000000 True")]
    public void An_exchanges_own_file_and_its_export_read_alike(string text, string columns, string expected)
    {
        Tape trades = Imports.Text(text);
        Tape again = Imports.Bytes(ExportTests.Export(".csv", trades)).Single();

        Assert.Equal($"2024-01-02T09:30:{expected}", trades.Show($"Time Price Size {columns}"));
        Assert.Equal($"2024-01-02T09:30:{expected}", again.Show($"Time Price Size {columns}"));
    }

    [Fact]
    public void Databentos_typed_prices_are_raw_only_as_integers()
    {
        Assert.Equal("38000", Read(new NumberColumn([38000])));
        Assert.Equal("0.00065", Read(new IntegerColumn([650000])));

        static string Read(Column prices) => DatabentoPrices
            .InCurrency(FileTable.After(0, TableBuilder.Table([new("price", prices)])), new(), new ReadLog())
            .Cells.Show("price");
    }

    [Theory]
    [InlineData(1, "14:29:00")]
    [InlineData(195, "14:30:00")]
    [InlineData(193, "14:30:00")]
    public void Databentos_sampled_quotes_are_stamped_at_the_end_of_their_interval(int type, string time) =>
        Assert.Equal(
            $"2024-01-02T{time}.000000Z 10 _",
            Imports.Text(
                "ts_recv,ts_event,rtype,publisher_id,bid_px_00,ask_px_00\n"
                + $"1704205800000000000,1704205740000000000,{type},1,10000000000,9223372036854775807\n",
                Imports.Quotes).Show("Time Bid Ask"));

    [Theory]
    [InlineData("2014-07-11", "1|-1")]
    [InlineData("2014-07-14", "1|_")]
    public void Lobsters_hidden_executions_have_no_side_since_July_2014(string date, string signs) => Assert.Equal(
        signs,
        Imports.Text("34200,4,7,1,100000,-1\n34201,5,0,1,100000,1\n", name: $"A_{date}_0_1_message_1.csv")
            .Show("Sign"));

    [Fact]
    public void MetaTraders_flags_tell_trades_and_their_sides() => Assert.Equal(
        "0.5 1|2 -1|3 _",
        Imports.Text("time,bid,ask,last,volume,time_msc,flags,volume_real\n"
            + "1704205800,10,11,11,0,1704205800100,56,0.5\n1704205800,10,12,11,0,1704205800200,4,0.5\n"
            + "1704205800,10,12,10,2,1704205800300,88,2\n1704205800,10,12,11,3,1704205800400,120,3\n")
            .Show("Size Sign"));

    [Fact]
    public void Sierras_volumes_are_signs_and_its_range_is_the_quote()
    {
        const string Text = "Date, Time, Open, High, Low, Last, Volume, NumberOfTrades, BidVolume, AskVolume\n"
            + "2024/1/2, 09:30:00.001, 0, 11, 10, 11, 3, 1, 0, 3\n2024/1/2, 09:30:00.002, 0, 11, 10, 10, 2, 1, 2, 0\n";
        Tape trades = Imports.Text(Text);

        Assert.Equal("11 3 1|10 2 -1", trades.Show("Price Size Sign"));
        Assert.False(trades.Has(Field.BidSize));
        Assert.Equal("10 11|10 11", Imports.Text(Text, Imports.Quotes).Show("Bid Ask"));
    }

    [Fact]
    public void Volumes_that_do_not_add_up_are_the_sizes_of_quotes() => Assert.Equal(
        "5 7",
        Imports.Text("Time,Bid,Ask,Volume,BidVolume,AskVolume\n09:30:00,10,11,3,5,7\n", Imports.Quotes)
            .Show("BidSize AskSize"));

    [Fact]
    public void HistDatas_clock_has_no_summer_time() => Assert.Equal(
        "2023-08-01T15:00:00.000000Z",
        Imports.Text(
            "20230801 100000000,1.1,1.2,0\n",
            Imports.Quotes with { Cells = new() { Zone = TimeZoneInfo.FindSystemTimeZoneById("America/New_York") } },
            "DAT_ASCII_GBPUSD_T_202308.csv").Show("Time"));

    [Fact]
    public void Binances_name_gives_the_symbol_of_a_file_with_a_header() => Assert.Equal(
        "XYZUSDT -1",
        Imports.Text(
            "agg_trade_id,price,quantity,transact_time,is_buyer_maker\n1,10,1,1704205800000,true\n",
            name: "XYZUSDT-aggTrades-2024-01-02.csv").Show("Symbol Sign"));
}
