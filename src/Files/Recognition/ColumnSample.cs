using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The same few rows of any of a table's columns, by which to judge what a column holds.</summary>
internal sealed class ColumnSample(Tape table, ReadOptions options)
{
    private const int Rows = 256;

    private readonly Dictionary<string, string[]> _cells = [];
    private readonly int[] _rows =
        [.. Enumerable.Range(0, Math.Min(Rows, table.Count))
            .Select(place => (int)((long)place * table.Count / Math.Min(Rows, table.Count)))];

    public IEnumerable<string> Names => table.Columns;

    /// <summary>The cells, of which the missing ones are empty.</summary>
    public string[] Cells(string name) =>
        _cells.GetValueOrDefault(name) ?? (_cells[name] = Array.ConvertAll(_rows, row => Text(name, row)));

    /// <summary>The distinct cells that hold something.</summary>
    public string[] Words(string name) => [.. Cells(name).Where(cell => cell != "").Distinct()];

    /// <summary>How many cells are neither missing nor 0, which vendors write for a value that they lack.</summary>
    public int Filled(string name) => Cells(name).Count(cell => cell.AsSpan().ContainsAnyExcept("0.,"));

    /// <summary>The cells as numbers, or null unless most of those that hold something are numbers.</summary>
    public double[]? Numbers(string name)
    {
        TextColumn cells = TextColumn.From(Cells(name));
        double[] numbers = new NumberFormat(NumberEvidence.Gather(cells).DecimalMark ?? '.')
            .Parse(cells, CancellationToken.None).Values;
        return 2 * numbers.Count(double.IsFinite) > Cell.Sample(cells).Count ? numbers : null;
    }

    /// <summary>The times that some columns make up, or null if they cannot be read as times without help.</summary>
    public TimeColumn? Times(params string[] names)
    {
        try
        {
            NamedColumn[] columns =
                Array.ConvertAll(names, name => new NamedColumn(name, table.ByName[name].Values.Take(_rows)));
            return TimeReading.Read(columns, options, CancellationToken.None)?.Values is TimeColumn times
                && 2 * times.MissingRows().Count() < times.Count
                ? times
                : null;
        }
        catch (FaultException)
        {
            return null;
        }
    }

    private string Text(string name, int row)
    {
        byte[] cell = Encoding.UTF8.GetBytes(Invariant.Text(table.ByName[name].Values[row]));
        return Cell.IsMissing(cell) ? "" : Cell.Normalize(cell);
    }
}
