using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Parses the columns of one table into typed fields. Its numeric columns help to settle each other's marks.
/// </summary>
internal sealed class FieldParsing(
    ReadOptions options, IEnumerable<NamedColumn> numeric, CancellationToken cancellation)
{
    private readonly Dictionary<string, NumberEvidence> _evidence = numeric.DistinctBy(column => column.Name)
        .Where(column => HoldsText(column.Values))
        .ToDictionary(column => column.Name, column => NumberEvidence.Gather(column.Values.ToText()));

    /// <summary>What the numeric columns say, or else the culture.</summary>
    public char DecimalMark =>
        _evidence.Values.Select(column => column.DecimalMark).FirstOrDefault(mark => mark is not null)
        ?? NumberEvidence.DecimalMarkOf(options.Culture) ?? '.';

    public static bool IsNumeric(Field field) => field is >= Field.Price and <= Field.AskSize;

    /// <summary>The field, or null for a time whose columns are empty.</summary>
    public ParsedField? Parse(Field field, NamedColumn[] columns)
    {
        NamedColumn source = columns[0];
        return field switch
        {
            Field.Time => TimeReading.Read(columns, options, cancellation),
            _ when IsNumeric(field) => Numbers(source),
            Field.Sign or Field.Side when source.Values is SignColumn => new(source.Values, source),
            Field.Sign => new(TakerColumns.Signs(source, options.Columns.ContainsKey(field)), source),
            Field.Side => new(OwnSides.Of(source.Values.ToText()), source),
            Field.Account => new(LabelCells.AccountTypes(source.Values.ToText()), source),
            _ when columns.Length > 1 => Parse(field, [TimeReading.Join(columns, ".")]),
            _ => new(source.Values as LabelColumn ?? LabelCells.Codes(source.Values.ToText()), source),
        };
    }

    public ParsedField Numbers(NamedColumn source)
    {
        if (((source.Values as IntegerColumn)?.ToNumbers() ?? source.Values) is NumberColumn numbers)
        {
            return new ParsedField(numbers, source);
        }

        NumberFormat format = _evidence.GetValueOrDefault(source.Name)?.Decide(
            source.Name, options.Culture, _evidence.Values)
            ?? NumberFormat.Invariant;
        return new ParsedField(
            format.Parse(source.Values.ToText(), cancellation), source,
            format.DecimalMark == ',' ? "decimal comma" : null);
    }

    // Numbers that arrive as numbers have no spelling to find out.
    private static bool HoldsText(Column column) =>
        column is TextColumn or LabelColumn
            || (column is ObjectColumn objects && objects.Values.All(value => value is string or null));
}
