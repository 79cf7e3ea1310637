namespace MarketMicro.Reports;

/// <summary>The figures behind a chart, as text. A column without values is left out.</summary>
/// <param name="Omitted">How many further rows there are.</param>
internal sealed record Table(IReadOnlyList<Table.Column> Columns, int Omitted)
{
    private const int MostRows = 200;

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
            select new Column(
                Words.Heading(property.Name),
                Array.ConvertAll(values, value => Text(value, property.Name)),
                IsNumeric: values.Any(value => value is double or int or long));
        return new Table([.. columns], Math.Max(0, rows.Count - MostRows));
    }

    private static string Text(object? value, string name) =>
        value is < 1e-6 && name.EndsWith("PValue", StringComparison.Ordinal)
            ? "< 0.000001"
            : Words.Cell(value, digits: name.EndsWith("Price", StringComparison.Ordinal) ? 8 : 4);

    internal sealed record Column(string Heading, string[] Cells, bool IsNumeric);
}
