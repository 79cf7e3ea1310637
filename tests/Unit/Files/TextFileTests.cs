using System.Text;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class TextFileTests
{
    private const string Clean = "Time,Price,Size\n2024-01-02 09:30:00,10.5,100\n2024-01-02 09:30:01,10.25,200\n";
    private const string Expected = "2024-01-02T09:30:00.000000 10.5 100|2024-01-02T09:30:01.000000 10.25 200";

    [Theory]
    [InlineData(Clean)]
    [InlineData("Time;Price;Size\r\n02.01.2024 09:30:00;10,5;100\r\n02.01.2024 09:30:01;10,25;200")]
    [InlineData("Time\tPrice\tSize\r2024-01-02 09:30:00\t10.5\t100\r2024-01-02 09:30:01\t10.25\t200\r")]
    [InlineData("Time | Price | Size\n2024-01-02 09:30:00 | 10.5 | 100\n2024-01-02 09:30:01 | 10.25 | 200\n")]
    [InlineData("  Time   Price Size\n2024-01-02 09:30:00   10.5\t100\n2024-01-02 09:30:01  10.25 200 \n")]
    [InlineData("\"Time\" \"Price\" \"Size\"\n\"1\" \"2024-01-02 09:30:00\" 10.5 100\n\"2\" \"2024-01-02 09:30:01\" "
        + "10.25 200\n")]
    [InlineData("\"Time\",\"Price\",\"Size\"\n\"2024-01-02 09:30:00\",\"10,5\",\"100\"\n\"2024-01-02 09:30:01\", "
        + "\"10,25\" ,\"200\"\n")]
    [InlineData("sep=^\nTime^Price^Size\n2024-01-02 09:30:00^10.5^100\n2024-01-02 09:30:01^10.25^200\n")]
    [InlineData("#TYPE System.Management.Automation.PSCustomObject\n" + Clean)]
    [InlineData("Time and price of all trades\nDate,2024-01-02\nSymbol,IBM,\n\n" + Clean + "\n,,\n# end\n\u001A")]
    [InlineData("Time,Price,Size,\n2024-01-02 09:30:00,10.5,100,\nTime,Price,Size,\n2024-01-02 09:30:01,10.25,200,\n")]
    [InlineData("Time,Price,Size,Note\n2024-01-02 09:30:00,10.5,100\n2024-01-02 09:30:01,10.25,200,5\" pipe\n")]
    [InlineData("{\"ts\":\"2024-01-02 09:30:00\",\"px\":10.5,\"qty\":100}\n\n{\"hd\":{\"ts\":\"2024-01-02 "
        + "09:30:01\"},\"qty\":\"200\",\"px\":10.25}")]
    [InlineData("[\n {\"Time\":\"2024-01-02 09:30:00\",\"Price\":10.5,\"Size\":100},\n {\"Time\":\"2024-01-02 "
        + "09:30:01\",\"Price\":10.25,\"Size\":200}]")]
    [InlineData("// feed\r{\"ts\":\"2024-01-02 09:30:00\",\"px\":10.5,\"qty\":100},\r{\"ts\":\"2024-01-02 "
        + "09:30:01\",\"px\":10.25,\"qty\":200,}\r")]
    public void Every_dialect_reads_as_the_clean_file(string text)
    {
        var log = new ReadLog();

        Assert.Equal(Expected, Imports.Text(text, log: log).Show("Time Price Size"));
        Assert.Empty(log.BadRows);
    }

    [Theory]
    [InlineData("utf8", true)]
    [InlineData("utf8", false)]
    [InlineData("utf16", true)]
    [InlineData("utf16", false)]
    [InlineData("utf16be", true)]
    [InlineData("utf16be", false)]
    [InlineData("utf32", true)]
    [InlineData("windows-1252", false)]
    public void Encodings_are_detected(string name, bool marked)
    {
        Encoding encoding = EncodingNames.Find(name)!;
        byte[] bytes =
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Symbol,Price\nSociété €,10.5\n")];

        Assert.Equal("Société € 10.5", Imports.Bytes(bytes).Single().Show("Symbol Price"));
    }

    [Fact]
    public void A_stray_byte_does_not_spoil_utf8() => Assert.Equal(
        "Société Générale|\uFFFD",
        Imports.Bytes([.. "Price,Symbol\n1,Société Générale\n2,"u8, 0xE9]).Single().Show("Symbol"));

    [Fact]
    public void Codes_that_were_saved_as_numbers_are_restored() =>
        Assert.Equal("47 007|8 7.0", Imports.Text("Price,Buyer,Seller\n1,47.0,007\n1,8.0,7.0").Show("Buyer Seller"));

    [Theory]
    [InlineData("09:30:00;10,5;100\n09:30:01;10,25;200")]
    [InlineData("09:30:00 10.5 100\n09:30:01 10.25 200")]
    [InlineData("a,b,c\n09:30:00,10.5,100\n09:30:01,10.25,200")]
    public void A_header_can_be_given_and_the_date_comes_from_the_name(string text) => Assert.Equal(
        Expected,
        Imports.Text(text, new ImportOptions { Header = ["Time", "Price", "Size"] }, "ibm_20240102.txt").Show(
            "Time Price Size"));

    [Fact]
    public void Bad_rows_are_named_by_their_lines()
    {
        var log = new ReadLog();

        Tape tape = Imports.Text(
            "Trades\nNote,Price,Size,Flag\n\"two\nlines\",1,1,a\n\nx,oops,2,a\nx,3,3,a,extra\nx,4\nx,5,5,a\nx,6,6,a\n"
            + "x,7,7",
            log: log);

        Assert.Equal("1|5|6", tape.Show("Price"));
        Assert.Equal(
            ["InvalidNumber Line 6", "MalformedRow Line 7", "MalformedRow Line 8", "MalformedRow Line 11"],
            log.BadRows.Select(row => $"{row.Fault} {row.Message.Split(" of 'ticks.csv'")[0]}"));
    }

    [Theory]
    [InlineData("1|-20|", typeof(long))]
    [InlineData("1.50|2|1e-5", typeof(double))]
    [InlineData("0.30000000000000004|1", typeof(double))]
    [InlineData("2024-01-02T09:30:00.000000Z", typeof(DateTime))]
    [InlineData("1|007", typeof(string))]
    [InlineData("1672531436.123456789", typeof(string))]
    [InlineData("12345678901234567890123", typeof(string))]
    [InlineData("12e3", typeof(string))]
    public void Other_columns_are_typed_only_where_nothing_is_lost(string cells, Type expected) =>
        Assert.IsType(expected, Imports.Text($"Price;Other\n1;{cells.Replace("|", "\n1;")}").Find("Other")![0]);

    [Theory]
    [InlineData("")]
    [InlineData("\n \n")]
    [InlineData("Time,Price\n")]
    [InlineData("[]")]
    public void A_file_without_rows_gives_nothing(string text) =>
        Assert.Empty(Imports.Bytes(Encoding.UTF8.GetBytes(text)));
}
