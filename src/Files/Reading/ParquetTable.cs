using System.Numerics;
using MarketMicro.Tapes;
using Parquet;
using Parquet.Data;
using Parquet.Schema;

namespace MarketMicro.Files;

/// <summary>Reads the flat columns of a Parquet file with their types.</summary>
internal static class ParquetTable
{
    public static FileTable Read(InputFile file, ReadLog log, CancellationToken cancellation)
    {
        using Stream stream = file.OpenSeekable();
        List<Tape> groups = [.. RowGroups(stream, log, cancellation)];
        Tape table = groups.Count == 0 ? TableBuilder.Table([]) : TapeEditing.Concat(groups);
        return new FileTable(table, row => row + 1) { Unit = "Row" };
    }

    public static IEnumerable<Tape> RowGroups(Stream stream, ReadLog log, CancellationToken cancellation)
    {
        ParquetReader reader = Open(stream, cancellation);
        DataField[] fields = [.. reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray)];
        string[] names = ColumnNames.Distinct([.. fields.Select(field => field.Name)]);
        if (reader.Schema.Fields.Except(fields).Select(field => Cell.Quote(field.Name)).ToList() is [_, ..] nested)
        {
            log.Warn($"Columns of lists or records are not read: {string.Join(", ", nested)}.");
        }

        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = reader.OpenRowGroupReader(index);
            FaultException.ThrowIfTooLarge("Its row group", 16.0 * group.RowCount * fields.Length);
            if (group.RowCount > 0)
            {
                yield return TableBuilder.Table(
                    names.Zip(fields, (name, field) => new NamedColumn(name, ReadColumn(group, field, cancellation))));
            }
        }
    }

    private static ParquetReader Open(Stream stream, CancellationToken cancellation)
    {
        try
        {
            var options = new ParquetOptions { TreatByteArrayAsString = true };
            return ParquetReader.CreateAsync(stream, options, leaveStreamOpen: true, cancellation).GetAwaiter()
                .GetResult();
        }
        catch (IOException exception)
        {
            throw new InvalidDataException("The Parquet file is truncated or damaged", exception);
        }
    }

    private static Column ReadColumn(ParquetRowGroupReader group, DataField field, CancellationToken cancellation)
    {
        using RawColumnData data = group.ReadRawColumnDataBaseAsync(field, cancellation).AsTask().GetAwaiter()
            .GetResult();
        return (data, field) switch
        {
            (RawColumnData<DateTime> times, DateTimeDataField stamp) => new TimeColumn(
                Spread(times, time => time.Ticks, TimeColumn.Missing),
                stamp.IsAdjustedToUTC && stamp.DateTimeFormat != DateTimeFormat.Date),
            (RawColumnData<int> clock, TimeDataField) =>
                Clock(Spread(clock, milliseconds => milliseconds * 10_000L, TimeColumn.Missing)),
            (RawColumnData<long> clock, TimeDataField { Precision: var unit }) =>
                Clock(Spread(
                    clock, count => unit == TimeUnitPrecision.Micros ? 10 * count : count / 100, TimeColumn.Missing)),
            (RawColumnData<double> numbers, _) =>
                new NumberColumn(Spread(numbers, n => double.IsFinite(n) ? n : double.NaN, double.NaN)),
            (RawColumnData<long> numbers, _) => Integers(numbers),
            (RawColumnData<int> numbers, _) => Integers(numbers),
            (RawColumnData<bool> flags, _) => new ObjectColumn(Spread<bool, object?>(flags, flag => flag, null)),
            (RawColumnData<ReadOnlyMemory<char>> texts, _) => Texts(texts),
            (RawColumnData<ReadOnlyMemory<byte>> bytes, _) =>
                TextColumn.From(Spread(bytes, b => Convert.ToHexString(b.Span), null)),

            // By way of its digits, a single-precision 0.1 becomes 0.1 and not 0.10000000149.
            (RawColumnData<float> numbers, _) => Texts(numbers),
            (RawColumnData<Half> numbers, _) => Texts(numbers),
            (RawColumnData<decimal> numbers, _) => Texts(numbers),
            (RawColumnData<ulong> numbers, _) => Texts(numbers),
            (RawColumnData<uint> numbers, _) => Integers(numbers),
            (RawColumnData<short> numbers, _) => Integers(numbers),
            (RawColumnData<ushort> numbers, _) => Integers(numbers),
            (RawColumnData<sbyte> numbers, _) => Integers(numbers),
            (RawColumnData<byte> numbers, _) => Integers(numbers),
            (RawColumnData<Guid> ids, _) => Texts(ids),
            _ => throw new InvalidDataException(
                $"Column {Cell.Quote(field.Name)} is of the type {field.ClrType.Name}, which is not read"),
        };

        IntegerColumn Integers<T>(RawColumnData<T> values)
            where T : struct, IBinaryInteger<T> => new(Spread(values, long.CreateTruncating, IntegerColumn.Missing));

        static TimeColumn Clock(long[] ticks) => new(ticks, isUtc: false);

        TextColumn Texts<T>(RawColumnData<T> values)
            where T : struct => TextColumn.From(Spread(values, value => Invariant.Text(value), null));

        // The file holds only the values that are not null.
        TResult[] Spread<T, TResult>(RawColumnData<T> values, Func<T, TResult> convert, TResult missing)
            where T : struct
        {
            var cells = new TResult[group.RowCount];
            ReadOnlySpan<T> present = values.Values;
            ReadOnlySpan<int> levels = field.IsNullable ? values.DefinitionLevels : [];
            for (int row = 0, next = 0; row < cells.Length; row++)
            {
                cells[row] = levels.IsEmpty || levels[row] > 0 ? convert(present[next++]) : missing;
            }

            return cells;
        }
    }
}
