using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Where the rows of a stream keep their time and symbol, and how the time is written. It is decided once.
/// </summary>
internal sealed class StampLayout
{
    private readonly ReadOptions _options;
    private readonly string[] _symbol;
    private readonly string[] _time;
    private readonly TimeReading _reading;

    /// <param name="first">The stream's first rows, in which <see cref="TapeReading"/> has found a time.</param>
    public StampLayout(Tape first, ReadOptions options)
    {
        Dictionary<Field, string[]> names = new ColumnChoice(first, options, new ReadLog()).Choose();
        _options = options;
        _time = names[Field.Time];
        _symbol = names.GetValueOrDefault(Field.Symbol, []);
        _reading = TimeReading.Decide(Columns(first, _time), options)!;
    }

    /// <summary>The times and symbols of further rows. Those without a time are logged and left out.</summary>
    public Tape Read(Tape table, ReadLog log)
    {
        ParsedField times = _reading.Parse(Columns(table, _time), _options, CancellationToken.None);
        var fields = new Dictionary<Field, Column> { [Field.Time] = times.Values };
        if (_symbol.Length > 0)
        {
            fields[Field.Symbol] = LabelCells.Codes(TimeReading.Join(Columns(table, _symbol), ".").Values.ToText());
        }

        var checks = new RowChecks(table, log);
        checks.CheckCells(times, everyRow: true);
        return checks.Apply(new Tape([], fields) { Zone = _options.Zone ?? times.Zone });
    }

    // A later row may lack a column.
    private static NamedColumn[] Columns(Tape table, string[] names) => Array.ConvertAll(
        names, name => new NamedColumn(name, table.Find(name) ?? TextColumn.From(new string?[table.Count])));
}
