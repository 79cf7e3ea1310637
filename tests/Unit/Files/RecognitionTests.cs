using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class RecognitionTests
{
    [Theory]
    [InlineData("<TICKER>,<DATE>,<TIME>,<LAST>,<VOL>", "Time=<DATE>+<TIME> Price=<LAST> Size=<VOL> Symbol=<TICKER>")]
    [InlineData("ts_recv,ts_event,price,instrument_id,symbol", "Time=ts_event Price=price Symbol=symbol")]
    [InlineData("local_timestamp,timestamp,amount", "Time=timestamp Size=amount")]
    [InlineData("#RIC,Date-Time,Price (USD),Volume", "Time=Date-Time Price=Price (USD) Size=Volume Symbol=#RIC")]
    [InlineData("Received Time,Match Time,Fill Price USD,Limit Price", "Time=Match Time Price=Fill Price USD")]
    [InlineData("Preço,Quantidade", "Price=Preço Size=Quantidade")]
    [InlineData("DT,BID,OFR,BIDSIZ,OFRSIZ", "Time=DT Bid=BID Ask=OFR BidSize=BIDSIZ AskSize=OFRSIZ")]
    [InlineData("TrueSign,TrueEfficientPrice,aggressor,quoteQty", "")]
    [InlineData("T.Date,T.Time,Entry Date,T.Price", "Time=T.Date+T.Time Price=T.Price")]
    [InlineData("Expiry Date,Time,LTP,Close", "Time=Time Price=LTP")]
    [InlineData("Close,Trade Px,Volume,LastVolume", "Price=Trade Px Size=LastVolume")]
    [InlineData("Close,SECCODE", "Price=Close Symbol=SECCODE")]
    [InlineData("MifidPrice,MifidPriceNotation", "Price=MifidPrice")]
    [InlineData("成交时间,成交价格,成交量", "Time=成交时间 Price=成交价格 Size=成交量")]
    [InlineData("leg1 price,leg2 price", "")]
    public void Columns_are_found_by_their_usual_names(string header, string expected) => Assert.Equal(
        expected,
        string.Join(' ', new ColumnRecognition(header.Split(',')).Recognize().OrderBy(found => found.Key)
            .Select(found => $"{found.Key}={string.Join('+', found.Value)}")));

    [Fact]
    public void Only_columns_with_standard_names_change_and_only_time_and_price_are_added()
    {
        Tape tape = Tables.Read("ts:2024-01-02 09:30:00", "px:1.50", "qty:010", "SYMBOL: A ", "side:buy");

        Assert.Equal(["ts", "px", "qty", "SYMBOL", "side", "Time", "Price"], tape.Columns);
        Assert.Equal(
            ["2024-01-02 09:30:00", "1.50", "010", "A", "buy", new DateTime(2024, 1, 2, 9, 30, 0), 1.5],
            tape.Named.Select(column => column.Values[0]));
        Assert.Equal(10.0, tape.Fields[Field.Size][0]);
        Assert.False(tape.Has(Field.Sign));
    }

    [Fact]
    public void A_column_that_only_shares_a_standard_name_is_kept_under_another()
    {
        var options = new ReadOptions { Columns = new Dictionary<Field, string[]> { [Field.Price] = ["net"] } };

        Tape tape = Tables.Read(options, new(), "Price:gross", "net:2");

        Assert.Equal(["InputPrice", "net", "Price"], tape.Columns);
        Assert.Equal("gross", tape.Find("InputPrice")![0]);
    }

    [Fact]
    public void A_standard_name_over_other_values_stays_text()
    {
        Tape tape = Tables.Read("Price:1|2|3", "Size:small|large|small");

        Assert.False(tape.Has(Field.Size));
        Assert.Equal(["small", "large", "small"], tape.Find("Size")!.Texts());
    }

    [Fact]
    public void Legs_have_a_side_and_an_account_and_codes_stay_text()
    {
        Tape tape = Tables.Read("Trader:007|7", "Side:B|sell", "CTI:1|4");

        Assert.Equal(["007", "7"], tape.Texts(Field.Trader));
        Assert.Equal(["1", "-1"], tape.Texts(Field.Side));
        Assert.Equal([Accounts.Own, Accounts.Customer], tape.Texts(Field.Account));
    }

    [Fact]
    public void Share_classes_are_different_symbols() =>
        Assert.Equal(["BRK.A", "BRK.B", "IBM"], Tables.Read("SYM_ROOT:BRK|BRK|IBM", "SYM_SUFFIX:A|B|").Symbols);

    [Fact]
    public void Signed_sizes_keep_their_sign_for_scripts_and_lose_it_for_models()
    {
        Tape tape = Tables.Read("Size:1|-2|-3");

        Assert.Equal(["1", "-2", "-3"], tape.Find("Size")!.Texts());
        Assert.Equal(["1", "2", "3"], tape.Texts(Field.Size));
    }

    [Fact]
    public void The_earliest_bad_rows_are_described_whichever_column_spoils_them()
    {
        var log = new ReadLog();
        IEnumerable<int> rows = Enumerable.Range(0, 100);

        Tables.Read(
            new ReadOptions(),
            log,
            $"Price:{string.Join('|', rows.Select(row => row >= 70 ? "x" : "1"))}",
            $"Size:{string.Join('|', rows.Select(row => row == 4 ? "-1" : "1"))}");

        Assert.Equal(31, log.BadRowCount);
        Assert.Equal(
            [Fault.NegativeSize, .. Enumerable.Repeat(Fault.InvalidNumber, 19)], log.BadRows.Select(row => row.Fault));
    }
}
