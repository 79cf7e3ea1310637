namespace MarketMicro.Reports;

/// <summary>The figures behind a chart, as text. A column without values, or of one file, is left out.</summary>
/// <param name="Omitted">How many further rows there are.</param>
internal sealed record Table(IReadOnlyList<Table.Column> Columns, int Omitted)
{
    public const int MostRows = 500;

    /// <summary>Whether its rows lead to the figures that follow, so that it stands open however long it is.</summary>
    public bool IsIndex { get; init; }

    public int Count => Columns.Count > 0 ? Columns[0].Cells.Length : 0;

    /// <summary>A row for each object, and a column for each of its properties.</summary>
    public static Table Of<T>(IEnumerable<T> objects)
        where T : notnull
    {
        List<T> rows = [.. objects];
        Type type = rows.Count > 0 ? rows[0].GetType() : typeof(T);
        IEnumerable<Column> columns =
            from property in type.GetProperties()
            let values = rows.Take(MostRows).Select(row => property.GetValue(row)).ToArray()
            where values.Any(value => value is not (null or Statuses.Ok or double.NaN))
            where property.Name != nameof(Result.Source) || values.Distinct().Count() > 1
            select new Column(
                Words.Heading(property.Name),
                Array.ConvertAll(values, value => Text(value, property.Name)),
                IsNumeric: values.Any(value => value is double or int or long));
        return new Table([.. columns], Math.Max(0, rows.Count - MostRows));
    }

    private static string Text(object? value, string name) => value switch
    {
        < 1e-6 when name.EndsWith("PValue", StringComparison.Ordinal) => "< 0.000001",
        string source when name == nameof(Result.Source) => Path.GetFileName(source),
        _ => Words.Cell(value, digits: name.EndsWith("Price", StringComparison.Ordinal) ? 8 : 4),
    };

    internal sealed record Column(string Heading, string[] Cells, bool IsNumeric);
}
