using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class ColumnarExportTests
{
    private const string Trades = "Time,Price\n2024-01-02T14:30:00.123456789Z,1\n2024-01-02T14:30:00.123456701Z,2\n";

    private static readonly TimeZoneInfo Tokyo = TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo");

    public static TheoryData<string> Formats => [".parquet", ".arrow"];

    [Theory]
    [InlineData(".parquet")]
    [InlineData(".arrow")]
    [InlineData(".jsonl")]
    public void Nanoseconds_are_kept(string extension) => Assert.Equal(
        Imports.Text(Trades).Times!.Nanoseconds, RoundTrip(extension, Imports.Text(Trades)).Times!.Nanoseconds);

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_zone_is_recorded_and_the_user_may_overrule_it(string extension)
    {
        byte[] export = ExportTests.Export(extension, Imports.Text(Trades).InZone(Tokyo));
        var told = new ImportOptions { Cells = new ReadOptions { Zone = TimeZoneInfo.Utc } };

        Assert.Equal(Tokyo, Imports.Bytes(export).Single().Zone);
        Assert.Equal(TimeZoneInfo.Utc, Imports.Bytes(export, told).Single().Zone);
        Assert.Equal(Tokyo, RoundTrip(extension, Imports.Text(Trades.Replace("Z", "")).InZone(Tokyo)).Zone);
        Assert.Null(RoundTrip(extension, Imports.Text(Trades)).Zone);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void No_zone_is_recorded_for_tapes_that_differ_in_theirs(string extension)
    {
        Tape tape = Imports.Text(Trades);

        Tape read = RoundTrip(extension, tape.InZone(Tokyo), tape.InZone(TimeZoneInfo.Utc), tape.InZone(Tokyo));

        Assert.Null(read.Zone);
        Assert.Equal("1|2|1|2|1|2", read.Show("Price"));
    }

    [Theory]
    [InlineData(".arrow")]
    [InlineData(".jsonl")]
    public void Later_tapes_may_have_other_columns(string extension) => Assert.Equal(
        "1 1 7 _|2 1.5 x new",
        RoundTrip(extension, Imports.Text("Price,A,B\n1,1,7"), Imports.Text("Price,A,B,C\n2,1.5,x,new"))
            .Show("Price A B C"));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_long_tape_is_written_and_read_in_blocks(string extension)
    {
        double[] prices = [.. Enumerable.Range(0, (1 << 20) + 5).Select(row => row % 9 == 0 ? double.NaN : row)];
        using var stream = new MemoryStream(
            ExportTests.Export(extension, Tape.Of(new NamedColumn(Field.Price, new NumberColumn(prices)))));
        using IColumnarFile file =
            extension == ".arrow" ? ArrowFile.Open(stream, new ReadLog()) : ParquetFile.Open(stream, new ReadLog());

        double[][] blocks =
            [.. file.ReadBlocks(CancellationToken.None).Select(block => ((NumberColumn)block.Find("Price")!).Values)];

        Assert.Equal([1 << 20, 5], blocks.Select(block => block.Length));
        Assert.True(prices.SequenceEqual(blocks.SelectMany(block => block)));
    }

    [Fact]
    public void Statistics_tell_which_row_groups_may_hold_a_symbol()
    {
        using var stream = new MemoryStream(ExportTests.Export(
            ".parquet", Imports.Text("Price,Symbol\n1,A\n2,C"), Imports.Text("Price,Symbol\n3,D\n4,É"),
            Imports.Text("Price,Symbol\n5,C")));
        using var file = new ParquetFile(stream, new ReadLog());

        Assert.Equal("1|2|5", file.Read(file.GroupsWith("Symbol", "C"), CancellationToken.None).Show("Price"));
        Assert.Equal([1], file.GroupsWith("Symbol", "Z"));
        Assert.Empty(file.GroupsWith("Symbol", "CC"));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Words_read_as_they_do_from_text(string extension)
    {
        foreach (string word in (string[])["B", " A", "7", "ABCDEFGHIJKLMNO", "XBCDEFGHIJKLMNOP", "é", "e\u0301"])
        {
            LabelColumn words = LabelColumn.From(["A", word, null, "XBCDEFGHIJKLMNO", word]);
            Tape table = TableBuilder.Table([new("Price", new NumberColumn([1, 2, 3, 4, 5])), new("Symbol", words)]);

            Assert.Equal(RoundTrip(".csv", table).Show("Symbol"), RoundTrip(extension, table).Show("Symbol"));
        }
    }

    [Fact]
    public void Nulls_and_labels_keep_their_rows_across_pages_and_row_groups()
    {
        var random = new Random(1);
        Tape[] tapes = [Block("A B C"), Block("C D"), Block(""), Block("D 7203 É")];
        Tape whole = TapeEditing.Concat(tapes);
        byte[] export = ExportTests.Export(".parquet", tapes);

        Assert.Equal(whole.Show("Price Symbol Id Bid"), Imports.Bytes(export).Single().Show("Price Symbol Id Bid"));
        Assert.Equal(whole.Show("Symbol Id Bid"), Duck.Query(export, ".parquet", "select Symbol, Id, Bid from FILE"));

        Tape Block(string symbols) => Imports.Text("Price,Symbol,Id,Bid\n" + string.Concat(
            Enumerable.Range(1, 9000).Select(row =>
                $"{row},{Maybe(random.GetItems(symbols.Split(' '), 1)[0])},{Maybe($"{row}")},{Maybe($"{row}.5")}\n")));

        string Maybe(string cell) => random.Next(4) == 0 ? "" : cell;
    }

    [Fact]
    public void A_row_group_holds_only_its_own_labels()
    {
        Tape tape = Imports.Text($"Price,Symbol\n1,A\n2,{Guid.Empty:N}\n3,B");

        Assert.Equal(
            ExportTests.Export(".parquet", Imports.Text("Price,Symbol\n3,B\n1,A")),
            ExportTests.Export(".parquet", tape.Take([2, 0])));
    }

    [Fact]
    public void A_full_disk_is_named_through_the_native_library()
    {
        using var disk = new SmallDisk();
        using var writer = new ParquetTapeWriter();

        IOException error = Assert.Throws<IOException>(() =>
        {
            writer.Write(disk, Imports.Text(Trades), CancellationToken.None);
            writer.Finish();
        });

        Assert.Equal("No space left on device", error.Message);
    }

    private static Tape RoundTrip(string extension, params Tape[] tapes) =>
        Imports.Bytes(ExportTests.Export(extension, tapes)).Single();

    private sealed class SmallDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            base.Write(Length < 50 ? buffer : throw new IOException("No space left on device"), offset, count);
    }
}
