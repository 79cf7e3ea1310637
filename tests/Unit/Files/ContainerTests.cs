using System.Text;
using CsCheck;

namespace MarketMicro.Tests.Files;

public sealed class ContainerTests
{
    private static readonly string Trades = "Price,Size\n" + string.Concat(
        Enumerable.Range(1, 300).Select(i => $"{i}.5,{i}\n"));
    private static readonly byte[] Plain = Encoding.UTF8.GetBytes(Trades);

    public static TheoryData<string> Kinds => ["gzip", "zstd", "zip", "parquet"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_container_is_known_by_its_content(string kind) =>
        Assert.Equal(Imports.Text(Trades).Show("Price Size"), Imports.Bytes(Pack(kind)).Single().Show("Price Size"));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_truncated_container_is_an_error_that_names_it(string kind)
    {
        byte[] whole = Pack(kind);
        Gen.Int[20, whole.Length - 5].Check(
            length =>
            {
                FaultException error = Assert.Throws<FaultException>(() => Imports.Bytes(whole[..length]));
                Assert.Equal(Fault.FileUnreadable, error.Fault);
                Assert.Matches("'ticks.csv'.*(truncated|damaged)", error.Message);
            },
            cases: 40);
    }

    [Fact]
    public void A_zip_gives_a_tape_for_each_table_and_skips_the_rest()
    {
        List<Tape> tapes = Imports.Bytes(
            Imports.Zip(
                ("b.csv", "Price\n2"), ("a.csv", "Price\n1"), ("ReadMe.txt", "Hello"), ("__MACOSX/._a.csv", "\0")),
            name: "all.zip");

        Assert.Equal(
            ["all.zip/a.csv 1", "all.zip/b.csv 2"], tapes.Select(tape => $"{tape.Source} {tape.Show("Price")}"));
    }

    [Fact]
    public void A_workbook_gives_its_sheets_of_trades()
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Words(params string[] words) =>
            $"<row>{string.Concat(words.Select(word => $"<c t=\"inlineStr\"><is><t>{word}</t></is></c>"))}</row>";
        byte[] workbook = Imports.Zip(
            ("[Content_Types].xml", "<Types/>"),
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Links}\"><sheets><sheet name=\"Notes\" sheetId=\"1\" r:id=\"a\"/><sheet "
                + "name=\"Ticks\" sheetId=\"2\" r:id=\"b\"/></sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\"><Relationship "
                + "Id=\"a\" Target=\"a.xml\"/><Relationship Id=\"b\" Target=\"b.xml\"/></Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/><xf "
                + "numFmtId=\"21\"/></cellXfs></styleSheet>"),
            ("xl/a.xml", $"<worksheet {Main}><sheetData>{Words("Read me")}</sheetData></worksheet>"),
            ("xl/b.xml", $"<worksheet {Main}><sheetData>{Words("Trades")}{Words("Date", "Time", "Price")}"
                + "<row><c s=\"1\"><v>45293</v></c><c "
                + "s=\"2\"><v>0.39583622685185182</v></c><c><v>10.25</v></c></row></sheetData></worksheet>"));

        Assert.Equal("2024-01-02T09:30:00.250000 10.25", Imports.Bytes(workbook).Single().Show("Time Price"));
    }

    [Theory]
    [InlineData("binary", "FileUnreadable", "binary file")]
    [InlineData("quote", "FileUnreadable", "quote on line 3 is never closed")]
    [InlineData("long quote", "FileUnreadable", "quote on line 302 is never closed")]
    [InlineData("line", "LimitExceeded", "Line 2 is longer than 1 MiB")]
    [InlineData("columns", "LimitExceeded", "4,096 columns")]
    [InlineData("header", "MissingColumn", "-Header")]
    public void A_file_that_cannot_be_read_names_the_cause(string kind, string fault, string cause)
    {
        byte[] bytes = kind == "binary"
            ? [.. Enumerable.Range(0, 5000).Select(i => (byte)(i * 37))]
            : Encoding.UTF8.GetBytes(kind switch
            {
                "quote" => "Price,Note\n1,a\n2,\"b\n3,c\n",
                "long quote" => $"{Trades}1,\"2\n{string.Concat(Enumerable.Repeat("1,2\n", 300_000))}",
                "line" => $"Price\n{new string('1', 2 << 20)}",
                "columns" => $"Price{new string(',', 4096)}\n1",
                _ => "1,2,3\n4,5,6\n",
            });

        FaultException error = Assert.Throws<FaultException>(() => Imports.Bytes(bytes));

        Assert.Equal(fault, error.Fault.ToString());
        Assert.Matches($"'ticks.csv'.*{cause}", error.Message);
    }

    private static byte[] Pack(string kind) => kind switch
    {
        "gzip" => Imports.Gzip(Plain),
        "zstd" => Imports.Zstd(Plain),
        "zip" => Imports.Zip(("ticks.csv", Trades)),
        _ => ExportTests.Export(".parquet", Imports.Text(Trades)),
    };
}
