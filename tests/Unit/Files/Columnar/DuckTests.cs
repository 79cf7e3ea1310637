using CsCheck;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Files;

/// <summary>Parquet passes between DuckDB and the module, both ways.</summary>
public sealed class DuckTests
{
    [Theory]
    [InlineData("", "timestamp")]
    [InlineData("Z", "timestamptz")]
    public void DuckDB_filters_an_export_by_time(string zone, string type)
    {
        byte[] export = ExportTests.Export(
            ".parquet",
            Imports.Text($"Time,Price\n2024-01-02T09:30:00{zone},1\n2024-01-02T13:00:00{zone},2"),
            Imports.Text($"Time,Price\n2024-01-03T09:30:00{zone},3"));
        string Prices(string test) => Duck.Query(export, ".parquet", $"select Price from FILE where Time {test}");

        Assert.Equal("2|3", Prices($"> {type} '2024-01-02 12:00:00{zone}'"));
        Assert.Equal("1", Prices($"< {type} '2024-01-02 12:00:00{zone}'"));
        Assert.Equal("3", Prices($"= {type} '2024-01-03 09:30:00{zone}'"));
    }

    [Fact]
    public void DuckDB_agrees_on_every_value_of_an_export() =>
        Gen.Select(
            Gen.Long[(long)630e15, (long)640e15], Gen.Int[0, 99], Gen.Double.Where(double.IsFinite), Gen.Int[-1, 1],
            Gen.Long[-9, long.MaxValue], Gen.String[Gen.Char["a1 ,\"'\né株"], 0, 6])
        .Array[1, 50]
        .Check(
            sample =>
            {
                (long Ticks, int Finer, double Number, int Sign, long Id, string Text)[] rows = sample;
                Tape tape = Tape.Of(
                    new(Field.Time, new TimeColumn(
                        [.. rows.Select(row => row.Ticks)], false, [.. rows.Select(row => (byte)row.Finer)])),
                    new(Field.Price, new NumberColumn([.. rows.Select(r => r.Sign < 0 ? double.NaN : r.Number)])),
                    new(Field.Sign, new SignColumn([.. rows.Select(row => (sbyte)row.Sign)])),
                    new(Field.Symbol, LabelColumn.From(rows.Select(row => row.Sign == 0 ? null : row.Text))),
                    new("Id", new IntegerColumn([.. rows.Select(row => row.Id)])),
                    new("Note", TextColumn.From(rows.Select(row => row.Sign > 0 ? null : row.Text))));
                byte[] export = ExportTests.Export(".parquet", tape);

                Assert.Equal(
                    tape.Show("Price Sign Symbol Id Note"),
                    Duck.Query(export, ".parquet", "select * exclude (Time) from FILE"));
                Assert.Equal(
                    string.Join('|', rows.Select(row => ((row.Ticks - DateTime.UnixEpoch.Ticks) * 100) + row.Finer)),
                    Duck.Query(export, ".parquet", "select epoch_ns(Time) from FILE"));
            },
            cases: 10);

    [Theory]
    [InlineData(".jsonl")]
    [InlineData(".jsonl.zst")]
    [InlineData(".csv.zst")]
    public void DuckDB_reads_a_text_export_of_many_blocks(string extension)
    {
        Tape tape = Imports.Text(
            "Price,Note\n" + string.Concat(Enumerable.Range(0, 5000).Select(i => $"{i}.5,é{i}\n")));

        Assert.Equal(
            tape.Show("Price Note"), Duck.Query(ExportTests.Export(extension, tape), extension, "from FILE"));
    }

    [Theory]
    [InlineData("V1", "snappy")]
    [InlineData("V1", "gzip")]
    [InlineData("V2", "zstd")]
    [InlineData("V2", "brotli")]
    [InlineData("V2", "lz4")]
    public void What_DuckDB_writes_is_read(string version, string codec)
    {
        const string Names = "Time Price Size Symbol Flag Note Fee";
        byte[] file = Duck.Parquet(
            """
            select timestamp '2024-01-02 09:30:00' + to_microseconds(i * 1234567) as Time, 100 + i / 64 as Price,
                (i % 900)::int as Size, 'S' || i // 3000 as Symbol, i % 3 = 0 as Flag,
                case when i % 7 > 0 then 'note ' || i end as Note, (i / 8)::decimal(12, 3) as Fee
            from range(9000) t(i)
            """,
            $"parquet_version {version}, compression {codec}, row_group_size 2048");

        Assert.Equal(
            Duck.Query(file, ".parquet", "select * replace (Fee::double as Fee) from FILE"),
            Imports.Bytes(file).Single().Show(Names));
    }

    [Theory]
    [InlineData("0.1::float", "0.1")]
    [InlineData("'inf'::double", "_")]
    [InlineData("-1.25::decimal(4, 2)", "-1.25")]
    [InlineData("101.25::decimal(38, 18)", "101.25")]
    [InlineData("12345678901234567890.123::decimal(30, 3)", "12345678901234567890.123")]
    [InlineData("18446744073709551615::ubigint", "18446744073709551615")]
    [InlineData("4294967295::uinteger", "4294967295")]
    [InlineData("-5::tinyint", "-5")]
    [InlineData("date '1969-12-31'", "1969-12-31T00:00:00.000000")]
    [InlineData("time '09:30:00.25'", "09:30:00.250000")]
    [InlineData("timestamp_ms '2024-01-02 09:30:00.123'", "2024-01-02T09:30:00.123000")]
    [InlineData("timestamp_ns '1969-12-31 23:59:59.999999901'", "1969-12-31T23:59:59.9999999")]
    [InlineData("timestamptz '2024-01-02 09:30:00+01'", "2024-01-02T08:30:00.000000Z")]
    [InlineData("timestamp 'infinity'", "_")]
    [InlineData("uuid '00112233-4455-6677-8899-aabbccddeeff'", "00112233-4455-6677-8899-aabbccddeeff")]
    [InlineData("'b'::enum('a', 'b')", "b")]
    [InlineData("'[1]'::json", "[1]")]
    [InlineData("'abc'::blob", "abc")]
    [InlineData("null", "_")]
    public void Each_type_keeps_its_value(string value, string expected) => Assert.Equal(
        $"{expected}|_",
        Imports.Bytes(Duck.Parquet($"from (values (1, {value}), (2, null)) t(Price, Other)")).Single().Show("Other"));

    [Theory]
    [InlineData("interval 1 day")]
    [InlineData("[1, 2]")]
    [InlineData("{'a': 1, 'b': [2]}")]
    [InlineData("map {'a': 1}")]
    [InlineData("1::variant")]
    public void A_column_that_fits_no_cell_blocks_no_other(string value)
    {
        var log = new ReadLog();

        Tape tape = Imports.Bytes(Duck.Parquet($"select 7 as Size, {value} as Odd, 1.5 as Price"), log: log).Single();

        Assert.Equal("7 1.5", tape.Show("Size Price"));
        Assert.EndsWith("not read: 'Odd'.", Assert.Single(log.Warnings), StringComparison.Ordinal);
    }
}
