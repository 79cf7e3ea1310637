using System.Globalization;
using System.Text;
using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

public sealed class ExportTests
{
    [Theory]
    [InlineData(".csv")]
    [InlineData(".csv.gz")]
    [InlineData(".parquet")]
    [InlineData(".arrow")]
    [InlineData(".csv.zst")]
    [InlineData(".jsonl")]
    [InlineData(".jsonl.gz")]
    public void What_is_written_reads_back(string extension)
    {
        Gen<double> number = Gen.OneOf(
            Gen.Double.Where(double.IsFinite), Gen.Long[-999_999_999, 999_999_999].Select(cents => cents / 100.0));
        Gen<string> text = Gen.String[Gen.Char["a1 ,;\"'\n\t=+-@(é"], 0, 6];
        Gen.Select(
            Gen.Select(Gen.Long[(long)630e15, (long)640e15], number, text, Gen.Int[-1, 1], Gen.Long[-9, long.MaxValue])
                .Array[1, 20],
            Gen.Bool)
            .Check(
            sample =>
            {
                ((long Ticks, double Number, string Text, int Sign, long Id)[] rows, bool utc) = sample;
                Tape tape = Tape.Of(
                    new(Field.Time, new TimeColumn([.. rows.Select(row => row.Ticks)], utc)),
                    new(Field.Price, new NumberColumn([.. rows.Select(row => row.Number)])),
                    new(Field.Sign, new SignColumn([.. rows.Select(row => (sbyte)row.Sign)])),
                    new("Other",
                        new NumberColumn([.. rows.Select(row => row.Sign == 0 ? double.NaN : row.Number / 3)])),
                    new("Id", new IntegerColumn([.. rows.Select(row => row.Id)])),
                    new("Note", TextColumn.From(rows.Select((row, index) => index == 0 ? $"{row.Text}x" : row.Text))));

                Tape read = Imports.Bytes(Export(extension, tape)).Single();

                Assert.Equal(tape.Columns, read.Columns);
                Assert.Equal(tape.Show("Time Price Sign Other Id Note"), read.Show("Time Price Sign Other Id Note"));
            },
            cases: 60);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Z")]
    public void Csv_keeps_nanoseconds(string zone)
    {
        string text = $"Time,Price\n2024-01-02T09:30:00.123456789{zone},1\n2024-01-02T09:30:00.123456001{zone},2\n";

        Assert.Equal(text, Encoding.UTF8.GetString(Export(".csv", Imports.Text(text))));
    }

    [Fact]
    public void Numbers_are_written_as_the_runtime_writes_them() =>
        Gen.OneOf(
            Gen.Select(Gen.Long[-9_999_999_999, 9_999_999_999], Gen.Int[0, 14], (whole, n) => whole / Math.Pow(10, n)),
            Gen.ULong[0, ulong.MaxValue].Select(bits => Math.Exp((bits / (double)ulong.MaxValue * 30) - 12)),
            Gen.Select(
                Gen.Int[-16, 25], Gen.Int[-2, 2], (power, ulps) => Math.ScaleB(1 + Math.ScaleB(ulps, -53), power)))
        .Check(
            value =>
            {
                byte[] room = new byte[32];

                string written = Encoding.ASCII.GetString(room, 0, NumberWriting.Write(value, room));

                Assert.Equal(value.ToString(CultureInfo.InvariantCulture), written);
            },
            cases: 100_000);

    [Theory]
    [InlineData("=1+2", "'=1+2")]
    [InlineData("-2+A1", "'-2+A1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("@FT", "@FT")]
    [InlineData("-1.5", "-1.5")]
    [InlineData("-", "-")]
    public void Only_text_that_a_spreadsheet_would_run_is_guarded(string text, string written) => Assert.Equal(
        $"Note\n{written}\n",
        Encoding.UTF8.GetString(Export(".csv", Tape.Of(new NamedColumn("Note", TextColumn.From([text]))))));

    [Fact]
    public void Parquet_widens_its_columns_for_later_tapes() => Assert.Equal(
        "1 1 7 _|2 1.5 x _|3 2 8 new",
        Imports.Bytes(Export(
            ".parquet", Imports.Text("Price,A,B\n1,1,7"), Imports.Text("Price,A,B\n2,1.5,x"),
            Imports.Text("Price,A,B,C\n3,2,8,new")))
            .Single().Show("Price A B C"));

    [Fact]
    public void A_full_disk_is_named_and_leaves_the_old_file_alone()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "old.csv");
        File.WriteAllText(path, "old");

        FaultException error = Assert.Throws<FaultException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException("No space left on device : 'somewhere'");
        }));

        Assert.Matches("old.csv.*No space left on device", error.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        folder.Delete(recursive: true);
    }

    [Fact]
    public void A_device_is_not_replaced_by_a_file()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no /dev.");

        FaultException error = Assert.Throws<FaultException>(() => AtomicFile.CheckTarget("/dev/null", false));

        Assert.Contains("device", error.Message, StringComparison.Ordinal);
    }

    internal static byte[] Export(string extension, params Tape[] tapes)
    {
        string path = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName() + extension);
        using var export = new TapeExport(path, append: false, noClobber: true);
        Array.ForEach(tapes, tape => export.Write(tape, CancellationToken.None));
        export.Commit();
        byte[] bytes = File.ReadAllBytes(path);
        File.Delete(path);
        return bytes;
    }
}
