using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Finds the type that <see cref="ColumnTypes"/> would give each column of a whole file, so that all its parts have the
/// same. One code such as 007 in the last block keeps a column text from the first.
/// </summary>
/// <param name="decimalMark">That of the file's prices.</param>
internal sealed class TypeCensus(char decimalMark, CancellationToken cancellation)
{
    // For each column, an empty one of the narrowest type that holds all its cells so far.
    private readonly Dictionary<string, Column> _types = new(StringComparer.OrdinalIgnoreCase);

    public void Add(Tape block)
    {
        foreach ((string name, Column values) in block.Named)
        {
            Column? known = _types.GetValueOrDefault(name);
            if (values is TextColumn cells && known is not TextColumn && !IsField(name) && !cells.IsBlank)
            {
                _types[name] = Wider(known, ColumnTypes.Infer(cells, decimalMark, cancellation).Take([]));
            }
        }
    }

    /// <summary>The part with a type for each column of text that has one throughout the file.</summary>
    public Tape Apply(Tape part, char partMark) => new(
        [.. part.Named.Select(column => column.Values is TextColumn cells
            ? column with { Values = Convert(cells, _types.GetValueOrDefault(column.Name), partMark) }
            : column)],
        part.Fields,
        part);

    /// <summary>Columns of these names are parsed as their fields, and so need no census.</summary>
    private static bool IsField(string name) =>
        Enum.GetValues<Field>().Any(field => (field == Field.Time || FieldParsing.IsNumeric(field))
            && name.Equals($"{field}", StringComparison.OrdinalIgnoreCase));

    private static Column Wider(Column? known, Column found) => (known, found) switch
    {
        (null, _) or (IntegerColumn, IntegerColumn or NumberColumn) => found,
        (NumberColumn, IntegerColumn or NumberColumn) => known,
        (TimeColumn one, TimeColumn other) when one.IsUtc == other.IsUtc => known,
        _ => TextColumn.From([]),
    };

    private Column Convert(TextColumn cells, Column? type, char partMark) =>
        type is TextColumn ? cells
        : type is not null && cells.IsBlank ? type.Take([.. Enumerable.Repeat(-1, cells.Count)])
        : ColumnTypes.Infer(cells, partMark, cancellation) switch
        {
            IntegerColumn integers when type is NumberColumn => integers.ToNumbers(),
            var inferred => inferred,
        };
}
