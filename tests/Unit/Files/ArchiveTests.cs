using System.Formats.Tar;
using System.Text;
using MarketMicro.Files;

namespace MarketMicro.Tests.Files;

public sealed class ArchiveTests
{
    private const string First = "Price,Size\n10.5,1\n11.5,2\n";
    private const string Second = "Price,Size\n12.5,3\n";

    // The first table as the programs xz and bzip2 pack it, and both as 7-Zip does.
    private const string Xz =
        "/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAYUHJpY2UsU2l6ZQoxMC41LDEKMTEuNSwyCgAAAADOplgG9ItQhwABMRlZGrCCH7bzfQEAAAAA"
        + "BFla";

    private const string Bzip2 =
        "QlpoOTFBWSZTWc2pYrwAAAhbgAAQAAVyAEgACiAQECAAMQAABqPUbKB6nKTGHkK6BYJ7PSSvi7kinChIZtSxXgA=";

    private const string SevenZip =
        "N3q8ryccAARA7sYndAAAAAAAAAAgAAAAAAAAAD4AOD/gACoAIl0AKByJJka/UqMc5ScG1H11l9wlpSM86AryzqIB93sE97IAAAAAAIEz"
        + "B64P0KYGvJ8/R0EED3EM/hVf2R0JTRzRm97SfqX8kdmrTSKdzQDV+MTV/p2oH/VbVmc5p4IUaWsg8zrbvscYFl09tWViABcGKgEJSgAH"
        + "CwEAASMDAQEFXQAQAAAMVgoB5UYhmwAA";

    public static TheoryData<string> Kinds => ["gzip", "xz", "bzip2", "zip", "7z", "tar", "tar.gz"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void All_entries_and_all_joined_streams_are_read(string kind) =>
        Assert.Equal(Whole(kind), Read(Pack(kind)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_changed_byte_never_changes_a_value(string kind)
    {
        byte[] packed = Pack(kind);

        // Tar has a checksum for its headers alone, and a stream that has lost its mark is not known to be one.
        IEnumerable<int> places = kind switch
        {
            "tar" => Enumerable.Range(1024, 512),
            "gzip" or "bzip2" => Enumerable.Range(10, (packed.Length / 2) - 10),
            _ => Enumerable.Range(6, packed.Length - 6),
        };
        foreach (int at in places)
        {
            byte[] changed = [.. packed];
            changed[at] ^= 1;
            string? read = null;

            Exception? error = Record.Exception(() => read = Read(changed));

            Assert.True(error is FaultException || read == Whole(kind), $"Byte {at}: {read} {error}");
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_cut_archive_is_an_error(string kind)
    {
        byte[] packed = Pack(kind);
        foreach (int length in kind == "tar" ? [520, 1024, 1100, 1540] : Enumerable.Range(packed.Length - 20, 19))
        {
            Assert.Matches("truncated", Assert.Throws<FaultException>(() => Read(packed[..length])).Message);
        }
    }

    [Fact]
    public void Side_tables_are_skipped_with_a_warning()
    {
        var log = new ReadLog();
        byte[] zip = Imports.Zip(
            ("manifest.json", """{"files":[{"name":"a","size":1}]}"""),
            ("quotes.csv", "Bid,Ask\n1,2"),
            ("symbols.csv", "symbol,id\nA,38"),
            ("ticks.txt", First));

        Assert.Equal("10.5|11.5", Imports.Bytes(zip, log: log).Single().Show("Price"));
        Assert.Equal(3, log.Warnings.Count(warning => warning.Contains("is skipped", StringComparison.Ordinal)));
        Assert.Equal("1 2", Imports.Bytes(zip, Imports.Quotes).Single().Show("Bid Ask"));
    }

    [Fact]
    public void An_archive_of_side_tables_alone_is_an_error() => Assert.Equal(
        Fault.MissingColumn,
        Assert.Throws<FaultException>(() => Read(Imports.Zip(("a.csv", "a,b\nx,1"), ("b.csv", "a,b\nx,1")))).Fault);

    [Theory]
    [InlineData("gzip", "\n", "4 lines for each")]
    [InlineData("zstd", "1,1\n", "4 lines for each")]
    [InlineData("zip", "\n", "4 lines for each")]
    [InlineData("tar.gz", "1,1\n", "4 lines for each")]
    [InlineData("plain", "\n", "blank lines")]
    public void A_bomb_is_refused(string kind, string line, string limit)
    {
        string text = new StringBuilder(First).Insert(First.Length, line, 5_200_000).ToString();
        byte[] bytes = kind switch
        {
            "gzip" => Imports.Gzip(Encoding.UTF8.GetBytes(text)),
            "zstd" => Imports.Zstd(Encoding.UTF8.GetBytes(text)),
            "zip" => Imports.Zip(("a.csv", text)),
            "tar.gz" => Imports.Gzip(Tar(text)),
            _ => Encoding.UTF8.GetBytes(text),
        };

        FaultException error = Assert.Throws<FaultException>(() => Read(bytes));

        Assert.Equal(Fault.LimitExceeded, error.Fault);
        Assert.Contains(limit, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public void Workbooks_of_1904_and_strict_ones_give_the_same_time(bool from1904, bool strict)
    {
        string main = strict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string links = strict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        string header = string.Concat(
            "Date Time Price".Split(' ').Select(name => $"<c t='inlineStr'><is><t>{name}</t></is></c>"));
        byte[] workbook = Imports.Zip(
            ("[Content_Types].xml", "<Types/>"),
            ("xl/workbook.xml",
                $"<workbook xmlns='{main}' xmlns:r='{links}'><workbookPr date1904='{(from1904 ? 1 : 0)}'/><sheets>"
                + "<sheet name='Ticks' sheetId='1' r:id='a'/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + "<Relationship Id='a' Target='a.xml'/></Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet xmlns='{main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='21'/>"
                + "</cellXfs></styleSheet>"),
            ("xl/a.xml",
                $"<worksheet xmlns='{main}'><sheetData><row>{header}</row><row><c s='1'><v>{(from1904 ? 43831 : 45293)}"
                + "</v></c><c s='2'><v>0.5</v></c><c><v>10.25</v></c></row></sheetData></worksheet>"));

        Assert.Matches(@"^2024-01-02T12:00:00\S* 10.25$", Imports.Bytes(workbook).Single().Show("Time Price"));
    }

    [Fact]
    public void A_header_without_its_line_break_is_named_and_the_cure_works()
    {
        const string Header = "time,price,size";
        const string Rows = "2024-01-02 09:30:00,1.5,10\n2024-01-02 09:30:01,2.5,20\n2024-01-02 09:30:02,3.5,30";

        Assert.Matches(
            "Line 1 holds both.*line break", Assert.Throws<FaultException>(() => Imports.Text(Header + Rows)).Message);
        Assert.Equal("1.5|2.5|3.5", Imports.Text($"{Header}\n{Rows}").Show("Price"));
    }

    private static string Whole(string kind) =>
        kind is "gzip" or "xz" or "bzip2" ? "10.5|11.5|10.5|11.5" : "10.5|11.5|12.5";

    private static string Read(byte[] bytes) =>
        string.Join('|', Imports.Bytes(bytes).Select(tape => tape.Show("Price")));

    private static byte[] Pack(string kind) => kind switch
    {
        "gzip" => Twice(Imports.Gzip(Encoding.UTF8.GetBytes(First))),
        "xz" => Twice(Convert.FromBase64String(Xz)),
        "bzip2" => Twice(Convert.FromBase64String(Bzip2)),
        "zip" => Imports.Zip(("b.csv", Second), ("a.csv", First)),
        "7z" => Convert.FromBase64String(SevenZip),
        "tar" => Tar(First, Second),
        _ => Imports.Gzip(Tar(First, Second)),
    };

    private static byte[] Twice(byte[] stream) => [.. stream, .. stream];

    private static byte[] Tar(params string[] tables)
    {
        using var packed = new MemoryStream();
        using (var tar = new TarWriter(packed, leaveOpen: true))
        {
            for (int index = 0; index < tables.Length; index++)
            {
                tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, $"./{index}.csv")
                {
                    DataStream = new MemoryStream(Encoding.UTF8.GetBytes(tables[index])),
                    ModificationTime = DateTimeOffset.UnixEpoch,
                });
            }
        }

        return packed.ToArray();
    }
}
