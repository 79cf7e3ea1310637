using Apache.Arrow;
using Apache.Arrow.Types;
using MarketMicro.Tapes;
using ArrowField = Apache.Arrow.Field;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>Which columns of a Parquet or Arrow file are read, under what names, and in what zone.</summary>
internal sealed class ColumnarSchema
{
    private readonly TimeZoneInfo? _zone;

    /// <param name="isUnusable">Names further columns to leave out, by their places.</param>
    public ColumnarSchema(Schema schema, ReadLog log, Func<int, bool>? isUnusable = null)
    {
        IReadOnlyList<ArrowField> all = schema.FieldsList;
        Limits.CheckColumns(all.Count);
        ILookup<bool, int> usable = Enumerable.Range(0, all.Count)
            .ToLookup(place => ArrowCells.CanRead(all[place].DataType) && isUnusable?.Invoke(place) != true);
        Places = [.. usable[true]];
        Fields = [.. Places.Select(place => all[place])];
        Names = ColumnNames.Distinct([.. Fields.Select(field => field.Name)]);
        if (usable[false].Any())
        {
            log.Warn("Columns of lists, records or other unusable kinds are not read: "
                + $"{string.Join(", ", usable[false].Select(place => Cell.Quote(all[place].Name)))}.");
        }

        ExportLabel.CheckVersion(schema.Metadata, log);
        _zone = FindZone(ExportLabel.ZoneIn(schema.Metadata) ?? ZoneOfStamps(), log);
    }

    /// <summary>Where each column that is read stands among all of the file's.</summary>
    public IReadOnlyList<int> Places { get; }

    public IReadOnlyList<ArrowField> Fields { get; }

    public IReadOnlyList<string> Names { get; }

    public Tape Table(IEnumerable<Column> columns) =>
        TableBuilder.Table(Names.Zip(columns, (name, values) => new NamedColumn(name, values))).InZone(_zone);

    private static TimeZoneInfo? FindZone(string? name, ReadLog log)
    {
        if (name is null)
        {
            return null;
        }

        if (TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone))
        {
            log.Note($"The file records the time zone {name}.");
        }
        else
        {
            log.Warn($"The file's time zone {Cell.Quote(name)} is not known on this machine. Give one with -TimeZone.");
        }

        return zone;
    }

    /// <summary>The place that the stamps name. UTC or an offset says nothing of where the exchange is.</summary>
    private string? ZoneOfStamps() =>
        Fields.Select(field => (field.DataType as TimestampType)?.Timezone)
            .Where(name => name?.Split('/') is [not "Etc", _, ..]).Distinct().ToArray() is [var only]
            ? only
            : null;
}
