using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What the rules for layouts ask of a table whose cells are not yet parsed, be they text or typed.</summary>
internal static class TableEditing
{
    private const int SampleSize = 500;

    /// <summary>Those of these columns that the table has. Blanks separate the names.</summary>
    public static IEnumerable<NamedColumn> Columns(this FileTable table, string names) =>
        names.Split(' ').Select(new ColumnRecognition(table.Cells.Columns).Find).OfType<string>()
            .Select(name => table.Cells.ByName[name]);

    /// <summary>The first of these columns that the table has.</summary>
    public static NamedColumn? Column(this FileTable table, string names) =>
        table.Columns(names).Cast<NamedColumn?>().FirstOrDefault();

    public static bool Has(this FileTable table, string names) => table.Column(names) is not null;

    /// <summary>The column that the usual names give a field.</summary>
    public static NamedColumn? Column(this FileTable table, Field field) =>
        new ColumnRecognition(table.Cells.Columns).Recognize().GetValueOrDefault(field) is [var name, ..]
            ? table.Cells.ByName[name]
            : null;

    /// <summary>The column as numbers, with NaN for any other cell.</summary>
    public static double[] Numbers(this NamedColumn column, ImportOptions options) =>
        ((NumberColumn)new FieldParsing(options.Cells, [column], CancellationToken.None).Numbers(column).Values).Values;

    /// <summary>Rows spread evenly over the table, from which to tell its kind without a pass over all.</summary>
    public static FileTable Sample(this FileTable table)
    {
        int count = Math.Min(table.Cells.Count, SampleSize);
        int[] rows = [.. Enumerable.Range(0, count).Select(index => (int)((long)index * table.Cells.Count / count))];
        return table with { Cells = table.Cells.Take(rows) };
    }

    public static FileTable With(this FileTable table, params IEnumerable<NamedColumn> added) =>
        table with { Cells = TableBuilder.Table([.. table.Cells.Named, .. added]) };

    /// <summary>A file that was exported from here has its signs already, perhaps better ones.</summary>
    public static FileTable WithSigns(this FileTable table, Func<int, int> sign) =>
        table.Cells.Find(nameof(Field.Sign)) is not null ? table : table.With(new NamedColumn(
            Field.Sign, new SignColumn([.. Enumerable.Range(0, table.Cells.Count).Select(row => (sbyte)sign(row))])));

    /// <summary>The error for a file that the other command reads.</summary>
    public static FaultException HoldsNoTrades(string holds) =>
        new(Fault.MissingColumn, $"It holds {holds}, and no trades: use Import-Quote.");
}
