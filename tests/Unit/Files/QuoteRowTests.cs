using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>How a file's lines become the market's best quote.</summary>
public sealed class QuoteRowTests
{
    private const string Quote = "Bid BidSize Ask AskSize";
    private const string Levels = "exchange,symbol,timestamp,local_timestamp,is_snapshot,side,price,amount\n";
    private const string Orders = "ts_event,rtype,publisher_id,instrument_id,action,side,price,size,order_id,flags\n";

    [Theory]
    [InlineData("BidPrice1,BidQty1,AskPrice1,AskQty1,BidPrice0,BidOrderQty0,OfferPrice0,OfferOrderQty0")]
    [InlineData("bids[1].price,bids[1].amount,asks[1].price,asks[1].amount,bids[0].price,bids[0].amount,"
        + "asks[0].price,asks[0].amount")]
    [InlineData("bp2,bv2,ap2,av2,bp1,bv1,ap1,av1")]
    [InlineData("BuyPrice02,BuyVolume02,SellPrice02,SellVolume02,BuyPrice01,BuyVolume01,SellPrice01,SellVolume01")]
    [InlineData("L2-BidPrice,L2-BidSize,L2-AskPrice,L2-AskSize,L1-BidPrice,L1-BidSize,L1-AskPrice,L1-AskSize")]
    [InlineData("BID,BIDSIZ,ASK,ASKSIZ,BEST_BID,BEST_BIDSIZ,BEST_ASK,BEST_ASKSIZ")]
    [InlineData("Bid_Price,Bid_Size,Offer_Price,Offer_Size,Best_Bid_Price,Best_Bid_Size,Best_Offer_Price,"
        + "Best_Offer_Size")]
    public void Of_several_quotes_in_a_line_the_best_is_taken(string header)
    {
        Tape quotes = Imports.Text($"Time,{header}\n09:30:00,9,7,12,8,10,1,11,2\n", Imports.Quotes);

        Assert.Equal("10 1 11 2", quotes.Show(Quote));
        Assert.Equal("10 1 11 2", Imports.Bytes(ExportTests.Export(".csv", quotes), Imports.Quotes)[0].Show(Quote));
    }

    [Theory]
    [InlineData("-1,0,11,1 10,1,-1,-1", "_ 11|10 _")]
    [InlineData("10,0,11,1 10,1,11,1", "_ 11|10 11")]
    [InlineData("10,0,11,0 10,0,12,0", "10 11|10 12")]
    [InlineData("-1,5,1,5 -2,5,-1,5", "-1 1|-2 -1")]
    public void A_placeholder_is_no_quote(string lines, string expected) => Assert.Equal(
        expected, Read("Time,Bid,BidSize,Ask,AskSize\n", lines, line => $"09:30:00,{line}").Show("Bid Ask"));

    [Theory]
    [InlineData("100.02,100.04,R,", "100.02 100.04")]
    [InlineData("100.02,100.04,N,", "100 100.05")]
    [InlineData("100.02,100.04,R,B", "100 100.05")]
    [InlineData("100.04,100.02,R,", "100 100.05")]
    [InlineData("100.02,105.03,R,", "100 100.05")]
    [InlineData("100.02,105.02,R,", "100.02 100.05")]
    public void A_line_that_fails_the_screens_withdraws_its_venue(string line, string expected)
    {
        string text = "TIME_M,EX,BID,ASK,QU_COND,QU_CANCEL\n9:30:00,N,100,100.05,R,\n9:30:01,P,100.01,100.05,R,\n"
            + $"9:30:02,P,{line}\n";
        string said = string.Join(' ', line.Split(',')[..2]);

        Assert.EndsWith($"|{expected} {said}", Imports.Text(text, Imports.Quotes).Show("Bid Ask InputBid InputAsk"));
        Assert.EndsWith($"|{said}", Imports.Text(text, Imports.Quotes with { ByVenue = true }).Show("Bid Ask"));
    }

    [Fact]
    public void The_value_of_an_event_is_its_price()
    {
        const string Text = "time,type,value,size\n09:30:00,BID,10,1\n09:30:01,ASK,11,2\n09:30:02,TRADE,10.5,3\n";

        Assert.Equal("10 1 _ _|10 1 11 2", Imports.Text(Text, Imports.Quotes).Show(Quote));
        Assert.Equal("10.5 3", Imports.Text(Text).Show("Price Size"));
    }

    [Fact]
    public void Levels_are_played_message_by_message_and_a_snapshot_starts_anew()
    {
        Tape quotes = Read(
            Levels,
            "0,false,bid,50,1 1,true,bid,10,1 1,true,bid,9,4 1,true,ask,11,2 2,false,ask,13,1 3,false,bid,11,5 "
            + "3,false,ask,11,0 4,true,bid,8,1 4,true,ask,9,1 5,true,bid,7,1 5,true,ask,12,1",
            line => $"x,A,170420580000000{line[0]},170420580000000{line}");

        Assert.Equal("10 1 11 2|11 5 13 1|8 1 9 1|7 1 12 1", quotes.Show(Quote));
        Assert.Equal(
            quotes.Show(Quote), Imports.Bytes(ExportTests.Export(".csv", quotes), Imports.Quotes)[0].Show(Quote));
    }

    [Theory]
    [InlineData("b?d,9,1")]
    [InlineData("bid,,1")]
    [InlineData("bid,9,x")]
    public void A_damaged_change_to_a_book_is_a_warning(string damaged)
    {
        var log = new ReadLog();
        string lines = $"bid,10,1 ask,11,2 ask,12,2 {damaged}";

        Assert.Equal("10 1 11 2", Read(Levels, lines, line => $"x,A,1704205800000000,1,true,{line}", log).Show(Quote));
        Assert.Contains("cannot be read", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Orders_are_played_event_by_event() => Assert.Equal(
        "10 5 11 2|10 8 11 2|10 6 11 2|10 3 11 2|10.5 1 11 2|_ _ _ _|7 1 _ _|6 2 _ _",
        PlayOrders(
            "R,N,,0,0,0 A,B,10.0,5,1,0 A,A,11.0,2,2,128 A,B,10.0,3,3,128 T,A,10.0,2,0,0 F,B,10.0,2,1,0 "
            + "C,B,10.0,2,1,128 M,B,9.0,3,3,128 M,B,10.5,1,3,128 R,N,,0,0,128 A,B,7.0,1,0,192 A,B,6.0,2,0,192")
            .Show(Quote));

    [Fact]
    public void A_book_that_began_before_the_file_is_a_warning()
    {
        var log = new ReadLog();

        Assert.Equal("10 5 _ _", PlayOrders("C,B,10.5,1,9,128 A,B,10.0,5,1,128", log).Show(Quote));
        Assert.Contains("does not begin with a snapshot", Assert.Single(log.Warnings));
    }

    [Fact]
    public void The_sides_of_orders_are_no_quotes() => Assert.Throws<FaultException>(
        () => Imports.Text("time,action,side,price\n09:30:00,add,bid,10\n09:30:01,add,ask,11\n", Imports.Quotes));

    [Theory]
    [InlineData("bid_ct_00", "10 12|10 11")]
    [InlineData("bid_pb_00", "10 12|9 11")]
    public void Publishers_are_venues_unless_their_quotes_are_consolidated(string column, string expected) =>
        Assert.Equal(
            expected,
            Read(
                $"ts_event,rtype,publisher_id,bid_px_00,ask_px_00,{column}\n", "1,10.0,12.0 2,9.0,11.0",
                line => $"1704205800000000000,1,{line},1").Show("Bid Ask"));

    [Fact]
    public void The_last_rebuilt_bid_is_the_highest_level_left() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[0, 2]).Array[1, 40].Check(changes =>
        {
            IEnumerable<string> lines = changes.Select(
                (change, row) => $"x,A,{1704205800000001 + row},{row + 1},false,bid,{change.Item1},{change.Item2}\n");
            (int price, int size) = changes.GroupBy(change => change.Item1).Select(level => level.Last())
                .Where(level => level.Item2 > 0).DefaultIfEmpty().Max();

            Assert.EndsWith(
                price == 0 ? "_ _ 20 1" : $"{price} {size} 20 1",
                Imports.Text($"{Levels}x,A,1704205800000000,0,true,ask,20,1\n{string.Concat(lines)}", Imports.Quotes)
                    .Show(Quote));
        });

    private static Tape PlayOrders(string lines, ReadLog? log = null) =>
        Read(Orders, lines, line => $"1704205800000000000,160,1,7,{line}", log);

    private static Tape Read(string header, string lines, Func<string, string> complete, ReadLog? log = null) =>
        Imports.Text(header + string.Join('\n', lines.Split(' ').Select(complete)), Imports.Quotes, log: log);
}
