using MarketMicro.Tapes;
using Parquet;
using Parquet.Schema;

namespace MarketMicro.Files;

/// <summary>
/// Writes Parquet, a row group for each tape. Where a later tape has a new column, or decimals or text in a column of
/// whole numbers, the groups before it are written again with the wider types.
/// </summary>
internal sealed class ParquetTapeWriter : ITapeWriter
{
    private const int GroupRows = 1 << 20;

    private List<(string Name, Kind Kind)> _columns = [];
    private DataField[] _fields = [];
    private ParquetWriter? _writer;

    private enum Kind
    {
        Integer,
        Number,
        Time,
        UtcTime,
        Text,
    }

    public void Write(Stream file, Tape tape, CancellationToken cancellation)
    {
        // Rows from a script may hold any objects, among them numbers.
        tape = TableBuilder.Table(tape.Named.Select(column => column.Values is ObjectColumn objects
            ? column with { Values = ColumnTypes.Infer(objects.ToText(), '.', cancellation) }
            : column));
        List<(string, Kind)> columns =
        [
            .. _columns.Concat(tape.Named.Select(column => (column.Name, Kind: KindOf(column.Values))))
                .GroupBy(column => column.Name, column => column.Kind, StringComparer.OrdinalIgnoreCase)
                .Select(kinds => (kinds.Key, kinds.Aggregate(Wider))),
        ];
        if (!columns.SequenceEqual(_columns))
        {
            Restart(file, columns, cancellation);
        }

        WriteGroups(tape, cancellation);
    }

    public void Finish(Stream file, CancellationToken cancellation) =>
        _writer?.DisposeAsync().AsTask().GetAwaiter().GetResult();

    /// <summary>
    /// Parquet's time stamps count nanoseconds in 64 bits. Times beyond them, or without a date, are text.
    /// </summary>
    private static Kind KindOf(Column column) => column switch
    {
        IntegerColumn or SignColumn => Kind.Integer,
        NumberColumn => Kind.Number,
        TimeColumn times when times.Values.All(ticks =>
            ticks == TimeColumn.Missing || Math.Abs(ticks - DateTime.UnixEpoch.Ticks) < long.MaxValue / 100) =>
            times.IsUtc ? Kind.UtcTime : Kind.Time,
        _ => Kind.Text,
    };

    private static Kind Wider(Kind one, Kind other) =>
        one == other ? one : one <= Kind.Number && other <= Kind.Number ? Kind.Number : Kind.Text;

    private static DataField Declare(string name, Kind kind) => kind switch
    {
        Kind.Integer => new DataField<long?>(name),
        Kind.Number => new DataField<double?>(name),
        Kind.Text => new DataField<string?>(name),
        _ => new DateTimeDataField(
            name, DateTimeFormat.Timestamp, kind == Kind.UtcTime, DateTimeTimeUnit.Nanos, isNullable: true),
    };

    private void Restart(Stream file, List<(string Name, Kind Kind)> columns, CancellationToken cancellation)
    {
        Finish(file, cancellation);
        using Stream earlier = _writer is null
            ? Stream.Null
            : new FileStream(
                Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, default, 0, FileOptions.DeleteOnClose);
        file.Position = 0;
        file.CopyTo(earlier);
        file.SetLength(0);

        (_columns, _fields) = (columns, [.. columns.Select(column => Declare(column.Name, column.Kind))]);
        _writer = ParquetWriter.CreateAsync(new ParquetSchema(_fields), file, cancellationToken: cancellation)
            .GetAwaiter().GetResult();
        foreach (Tape group in earlier.Length > 0 ? ParquetTable.RowGroups(earlier, new ReadLog(), cancellation) : [])
        {
            WriteGroups(group, cancellation);
        }
    }

    private void WriteGroups(Tape tape, CancellationToken cancellation)
    {
        foreach (int[] rows in Enumerable.Range(0, tape.Count).Chunk(GroupRows))
        {
            using ParquetRowGroupWriter group = _writer!.CreateRowGroup();
            foreach (((string name, Kind kind), DataField field) in _columns.Zip(_fields))
            {
                cancellation.ThrowIfCancellationRequested();
                Column? column = tape.Find(name);
                Task Cells<T>(Func<object, T> convert)
                    where T : struct => group.WriteAsync<T>(
                        field, Array.ConvertAll(rows, row => column?[row] is { } value ? convert(value) : (T?)null),
                        cancellationToken: cancellation);

                (kind switch
                {
                    Kind.Integer => Cells(value => value as long? ?? (int)value),
                    Kind.Number => Cells(value => value as double? ?? value as long? ?? (int)value),
                    Kind.Text => group.WriteAsync(
                        field, Array.ConvertAll(rows, row => column?[row] is { } value ? Invariant.Text(value) : null)),
                    _ => Cells(value => (DateTime)value),
                }).GetAwaiter().GetResult();
            }
        }
    }
}
