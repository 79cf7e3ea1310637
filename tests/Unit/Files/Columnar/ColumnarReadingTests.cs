using Apache.Arrow;
using Apache.Arrow.Compression;
using Apache.Arrow.Ipc;
using Apache.Arrow.Types;
using CsCheck;
using MarketMicro.Files;
using ParquetSharp;
using ParquetSharp.Arrow;
using TimeUnit = Apache.Arrow.Types.TimeUnit;

namespace MarketMicro.Tests.Files;

public sealed class ColumnarReadingTests
{
    private static readonly DateTimeOffset Noon = new(2024, 1, 2, 12, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData(false, null)]
    [InlineData(false, CompressionCodecType.Lz4Frame)]
    [InlineData(true, CompressionCodecType.Zstd)]
    public void Arrow_is_read_as_a_file_or_a_stream(bool asStream, CompressionCodecType? codec)
    {
        var log = new ReadLog();
        var list = new ListArray.Builder(Int32Type.Default);
        RecordBatch batch = Batch(
            ("Time", new TimestampArray.Builder(TimeUnit.Second, "Asia/Tokyo").Append(Noon).Append(Noon).Build()),
            ("Price", new FloatArray.Builder().Append(0.1f).Append(2).Build()),
            ("Symbol", Coded(new Int8Array.Builder().Append(1).AppendNull().Build(), "A", "B")),
            ("Levels", list.Append().Append().Build()),
            ("Note", new StringViewArray.Builder().Append("more than twelve bytes").AppendNull().Build()));

        Tape tape = Imports.Bytes(Arrow(batch, asStream, codec), log: log).Single();

        Assert.Equal(
            "2024-01-02T12:00:00.000000Z 0.1 B more than twelve bytes|2024-01-02T12:00:00.000000Z 2 _ _",
            tape.Show("Time Price Symbol Note"));
        Assert.Equal("Asia/Tokyo", tape.Zone?.Id);
        Assert.Contains("'Levels'", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Batches_may_share_a_dictionary()
    {
        RecordBatch batch = Batch(
            ("Price", new DoubleArray.Builder().Append(1).Build()),
            ("Symbol", Coded(new Int8Array.Builder().Append(1).Build(), "A", "B")));

        Assert.Equal("B|B|B", Imports.Bytes(Arrow(batch, false, null, copies: 3)).Single().Show("Symbol"));
    }

    [Fact]
    public void Millions_of_equal_rows_are_refused()
    {
        RecordBatch batch = Batch(("Price", new Int8Array.Builder().Resize(6_000_000).Build()));
        using var storing = new WriterPropertiesBuilder();

        Assert.Equal(Fault.LimitExceeded, Refusal(Parquet(batch, storing)).Fault);
    }

    [Fact]
    public void Booleans_and_delta_encoded_columns_are_read_from_pages_of_version_2()
    {
        int[] rows = [.. Enumerable.Range(0, 3000)];
        RecordBatch batch = Batch(
            ("Time", new TimestampArray.Builder().AppendRange(rows.Select(row => Noon.AddSeconds(row))).Build()),
            ("Price", new DoubleArray.Builder().AppendRange(rows.Select(row => row + 0.5)).Build()),
            ("Flag", new BooleanArray.Builder().AppendRange(rows.Select(row => row % 3 == 0)).Build()),
            ("Note", new StringArray.Builder().AppendRange(rows.Select(row => $"note{row}")).Build()));
        using var storing = new WriterPropertiesBuilder();
        storing.DataPageVersion(ParquetDataPageVersion.V2).DisableDictionary().Encoding("Flag", Encoding.Rle)
            .Encoding("Time", Encoding.DeltaBinaryPacked).Encoding("Note", Encoding.DeltaByteArray);

        Tape tape = Imports.Bytes(Parquet(batch, storing)).Single();

        Assert.Equal(string.Join('|', rows.Select(row => $"{row % 3 == 0} note{row}")), tape.Show("Flag Note"));
        Assert.Equal(Noon.AddSeconds(2999).UtcDateTime, tape.End);
    }

    [Fact]
    public void Stamps_of_96_bits_are_utc_and_reach_the_year_9999()
    {
        Int96[] stamps = [new(1_000_000_100, 0, 2_460_312), new(0, 0, 5_373_484)];
        using var bytes = new MemoryStream();
        using (var file = new ParquetFileWriter(
            bytes, [new Column<Int96?>("Until"), new Column<double>("Price")], null, leaveOpen: true))
        {
            using RowGroupWriter group = file.AppendRowGroup();
            ((ColumnWriter<Int96>)group.NextColumn()).WriteBatch(3, [1, 0, 1], [], stamps);
            ((ColumnWriter<double>)group.NextColumn()).WriteBatch([1.0, 2, 3]);
            file.Close();
        }

        Assert.Equal(
            "2024-01-02T00:00:01.0000001Z|_|9999-12-31T00:00:00.000000Z",
            Imports.Bytes(bytes.ToArray()).Single().Show("Until"));
    }

    [Fact]
    public void A_terabyte_of_one_repeated_text_is_refused()
    {
        RecordBatch batch = Batch(
            ("Note", Coded(new Int8Array.Builder().AppendRange(new sbyte[1 << 17]).Build(), new string('x', 1 << 23))));
        using var storing = new WriterPropertiesBuilder();

        Assert.Equal(Fault.LimitExceeded, Refusal(Arrow(batch, false, CompressionCodecType.Zstd)).Fault);
        Assert.Equal(
            Fault.LimitExceeded,
            Refusal(Parquet(batch, storing.DisableStatistics().DictionaryPagesizeLimit(1 << 24))).Fault);
    }

    [Fact]
    public void Billions_of_rows_in_a_few_bytes_are_refused()
    {
        RecordBatch batch = Batch(
            [.. Enumerable.Range(0, 500).Select(name => ($"C{name}", (IArrowArray)new NullArray(2_000_000_000)))]);

        Assert.Equal(Fault.LimitExceeded, Refusal(Arrow(batch, false, null)).Fault);
    }

    [Theory]
    [InlineData(".parquet")]
    [InlineData(".arrow")]
    public void A_mutated_file_gives_a_result_or_a_named_error(string extension)
    {
        byte[] whole = ExportTests.Export(extension, Imports.Text("Time,Price,Symbol\n2024-01-02 09:30,1,A"));
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte).Array[1, 3].Check(
            changes =>
            {
                byte[] bytes = [.. whole];
                foreach ((int place, byte value) in changes)
                {
                    bytes[place] = value;
                }

                Assert.True(Record.Exception(() => Imports.Bytes(bytes)) is null or FaultException);
            },
            cases: 300);
    }

    [Fact]
    public void A_changed_price_in_a_parquet_export_fails_its_checksum()
    {
        byte[] bytes = ExportTests.Export(".parquet", Imports.Text("Price\n1.2345"));
        bytes[bytes.AsSpan().IndexOf(BitConverter.GetBytes(1.2345))]++;

        Assert.Contains("checksum", Refusal(bytes).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Truncated_arrow_is_never_read_in_silence(bool asStream)
    {
        byte[] whole = Arrow(
            Batch(("Price", new DoubleArray.Builder().AppendRange(new double[50]).Build())), asStream, null);

        Assert.All(
            Enumerable.Range(8, whole.Length - 8),
            length =>
            {
                var log = new ReadLog();
                Exception? error = Record.Exception(() => Imports.Bytes(whole[..length], log: log));
                Assert.Contains("truncated", error?.Message ?? Assert.Single(log.Warnings), StringComparison.Ordinal);
            });
    }

    [Fact]
    public void An_export_of_a_later_format_opens_with_a_warning()
    {
        var log = new ReadLog();
        RecordBatch batch = Batch(("Price", new DoubleArray.Builder().Append(1).Build()));
        var schema = new Schema(batch.Schema.FieldsList, [new("MarketMicro.Format", "3")]);

        Tape tape = Imports.Bytes(Arrow(new RecordBatch(schema, batch.Arrays, 1), false, null), log: log).Single();

        Assert.Equal("1", tape.Show("Price"));
        Assert.Contains("format 3", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }

    private static FaultException Refusal(byte[] bytes) => Assert.Throws<FaultException>(() => Imports.Bytes(bytes));

    private static DictionaryArray Coded(Int8Array codes, params string[] words) => new(
        new DictionaryType(Int8Type.Default, StringType.Default, false), codes,
        new StringArray.Builder().AppendRange(words).Build());

    private static RecordBatch Batch(params (string Name, IArrowArray Values)[] columns) => new(
        new Schema(columns.Select(c => new Apache.Arrow.Field(c.Name, c.Values.Data.DataType, true)), []),
        columns.Select(column => column.Values),
        columns[0].Values.Length);

    private static byte[] Arrow(RecordBatch batch, bool asStream, CompressionCodecType? codec, int copies = 1)
    {
        using var bytes = new MemoryStream();
        var options =
            new IpcOptions { CompressionCodec = codec, CompressionCodecFactory = new CompressionCodecFactory() };
        using ArrowStreamWriter writer = asStream
            ? new ArrowStreamWriter(bytes, batch.Schema, true, options)
            : new ArrowFileWriter(bytes, batch.Schema, true, options);
        Enumerable.Repeat(batch, copies).ToList().ForEach(writer.WriteRecordBatch);
        writer.WriteEnd();
        return bytes.ToArray();
    }

    private static byte[] Parquet(RecordBatch batch, WriterPropertiesBuilder storing)
    {
        using var bytes = new MemoryStream();
        using WriterProperties properties = storing.Build();
        using var writer = new FileWriter(bytes, batch.Schema, properties, leaveOpen: true);
        writer.WriteRecordBatch(batch);
        writer.Close();
        return bytes.ToArray();
    }
}
