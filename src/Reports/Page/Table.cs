using System.Reflection;

namespace MarketMicro.Reports;

/// <summary>The figures behind a chart, as text. A column without values is left out.</summary>
/// <param name="Omitted">How many further rows there are.</param>
internal sealed record Table(IReadOnlyList<Table.Column> Columns, int Omitted)
{
    private const int MostRows = 200;

    public int Count => Columns.Count > 0 ? Columns[0].Cells.Length : 0;

    /// <summary>A row for each object, with the named properties, or with all of them.</summary>
    public static Table Of<T>(IEnumerable<T> objects, params string[] properties)
        where T : notnull
    {
        List<T> rows = [.. objects];
        Type type = rows.Count > 0 ? rows[0].GetType() : typeof(T);
        IEnumerable<PropertyInfo> shown = properties.Length > 0 ? properties.Select(name => type.GetProperty(name)!) : type.GetProperties();
        IEnumerable<Column> columns =
            from property in shown
            let values = rows.Take(MostRows).Select(row => property.GetValue(row)).ToArray()
            where values.Any(value => value is not (null or Statuses.Ok or double.NaN))
            let digits = property.Name.EndsWith("Price", StringComparison.Ordinal) ? 8 : 4
            select new Column(
                Words.Heading(property.Name),
                Array.ConvertAll(values, value => value is < 1e-6 && property.Name.EndsWith("PValue", StringComparison.Ordinal) ? "< 0.000001" : Words.Cell(value, digits)),
                IsNumeric: values.Any(value => value is double or int or long));
        return new Table([.. columns], Math.Max(0, rows.Count - MostRows));
    }

    internal sealed record Column(string Heading, string[] Cells, bool IsNumeric);
}
