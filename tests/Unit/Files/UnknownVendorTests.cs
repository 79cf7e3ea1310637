using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

/// <summary>Files in no declared layout, which the general rules must read.</summary>
public sealed class UnknownVendorTests
{
    [Theory]
    [InlineData(
        "Date-Time,Price,Exch Time\n2024-01-02T17:01:15.402Z,1,17:01:15.378\n", "2024-01-02T17:01:15.402000Z")]
    [InlineData("DateTime,Time,Price\n2024-01-02 00:00:00,09:30:00,1\n", "2024-01-02T09:30:00.000000")]
    [InlineData("trade_dt,Time,Price\n20240102,09:30:00,1\n", "2024-01-02T09:30:00.000000")]
    [InlineData(
        "TradingDay,LastPrice,UpdateTime,UpdateMillisec\n20240102,1,21:00:01,50\n", "2024-01-02T21:00:01.050000")]
    [InlineData("Date,Time,Milliseconds,Price\n2024-01-02,09:30:00.25,7,1\n", "2024-01-02T09:30:00.250000")]
    [InlineData("Time,dt,Price\n09:30:00,0.25,1\n", "09:30:00.000000")]
    [InlineData("Time,Timestamp,Price\n09:30:00,09:30:01,1\n", "09:30:00.000000")]
    [InlineData("ms_of_day,price,date\n34289250,1,20240102\n", "2024-01-02T09:31:29.250000")]
    [InlineData("ID,MTS,PRICE\n1,1704205800250,1\n", "2024-01-02T14:30:00.250000Z")]
    [InlineData("""{"status":"OK","results":[{"time":1704205800,"price":1}]}""", "2024-01-02T14:30:00.000000Z")]
    [InlineData("""{"time":1704205800,"price":1,"fees":[{"price":2}]}""", "2024-01-02T14:30:00.000000Z")]
    public void No_part_of_a_time_is_lost(string text, string expected) =>
        Assert.Equal($"{expected} 1", Imports.Text(text).Show("Time Price"));

    [Theory]
    [InlineData(
        "Kurs;Menge;Other\n12,5;1.000;1,250\n12,75;200;2,5\n", "Size Menge Other", "1000 1000 1.25|200 200 2.5")]
    [InlineData("price,conditions\n1.5,\"12,37\"\n1.5,\"14,10\"\n", "conditions", "12,37|14,10")]
    public void Other_columns_follow_the_decimal_mark_of_the_prices(string text, string columns, string expected) =>
        Assert.Equal(expected, Imports.Text(text).Show(columns));

    [Theory]
    [InlineData("QUOTE BID NB,10|QUOTE BID,9|QUOTE ASK NB,11|TRADE NB,10.5", "10.5", "10 _|10 11")]
    [InlineData("B,10|A,11|T,10.5", "10.5", "10 _|10 11")]
    [InlineData("BID,10|ASK,11|Auction,10.2|Trade,10.5", "10.2|10.5", "10 _|10 11")]
    public void Mixed_lines_are_told_apart(string lines, string trades, string quotes)
    {
        string text = $"Type,Price\n{lines.Replace('|', '\n')}\n";

        Assert.Equal(trades, Imports.Text(text).Show("Price"));
        Assert.Equal(quotes, Imports.Text(text, Imports.Quotes).Show("Bid Ask"));
    }

    [Theory]
    [InlineData("Symbol,Contract Delivery,Price|ES,2403,1|ES,2406,2", "ES.2403|ES.2406")]
    [InlineData("ticker,expiry,strike,put_call,price|A,2403,470,C,1|A,2403,470,P,2", "A.2403.470.C|A.2403.470.P")]
    [InlineData("symbol,strike,price|A470,470,1|A400,400,2|A470,470,1", "A470|A400|A470")]
    public void Contracts_under_one_symbol_are_told_apart(string lines, string symbols)
    {
        Tape trades = Imports.Text(lines.Replace('|', '\n'));

        Assert.Equal(symbols, trades.Show("Symbol"));
        Assert.Equal(symbols, Imports.Bytes(ExportTests.Export(".csv", trades)).Single().Show("Symbol"));
    }

    [Fact]
    public void Letters_without_a_T_are_sides_of_trades() =>
        Assert.Equal("1|2", Imports.Text("Type,Price\nB,1\nA,2\n").Show("Price"));

    [Theory]
    [InlineData("Type,Price\nBid,1\nTrade,2\nHalt,3\n", "'HALT'")]
    [InlineData("""{"t":5,"T":1704205800,"price":1}""", "'T2'")]
    public void What_may_surprise_is_warned_of(string text, string named)
    {
        var log = new ReadLog();

        Imports.Text(text, log: log);

        Assert.Contains(named, Assert.Single(log.Warnings));
    }

    [Fact]
    public void Whole_quotes_of_several_venues_are_consolidated_beside_a_type() => Assert.Equal(
        "10 10.1|10 10.1",
        Imports.Text("Type,Bid,Ask,Ex\nQuote,10,10.1,A\nQuote,9,11,B\n", Imports.Quotes).Show("Bid Ask"));

    [Fact]
    public void Unknown_names_are_listed_as_the_file_has_them() => Assert.Contains(
        "'when', 'fill', 'lots'",
        Assert.ThrowsAny<Exception>(() => Imports.Text("when,fill,lots\n2024-01-02 09:30:00,1,2\n")).Message);
}
