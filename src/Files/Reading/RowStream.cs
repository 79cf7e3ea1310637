using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads the times and symbols of rows that come one by one, each as soon as it comes. Only while the first rows leave
/// the format of the times in doubt are they held back.
/// </summary>
internal sealed class RowStream(ReadOptions options)
{
    /// <summary>The rows after which a doubt becomes an error.</summary>
    private const int MostHeld = 64;

    private StampLayout? _layout;
    private long _done;

    /// <summary>Where the caller puts the next row.</summary>
    public TableBuilder Pending { get; private set; } = new();

    /// <summary>A table's time and symbol alone, so that no other cell can spoil a row.</summary>
    public static Tape ReadStamps(Tape table, ReadOptions options, ReadLog log, CancellationToken cancellation)
    {
        Dictionary<Field, string[]> columns = Enum.GetValues<Field>()
            .Where(field => field is not (Field.Time or Field.Symbol) || options.Columns.ContainsKey(field))
            .ToDictionary(field => field, field => field is Field.Time or Field.Symbol ? options.Columns[field] : []);
        return new TapeReading(table, new Needs(Field.Time), options with { Columns = columns }, log)
            .Read(cancellation);
    }

    /// <summary>The pending rows that can be used, or null if there are none or they are held back.</summary>
    /// <param name="isLast">Whether no more rows will come.</param>
    public Tape? Read(ReadLog log, bool isLast)
    {
        if (Pending.Count == 0)
        {
            return null;
        }

        Tape table = Pending.Build();
        bool mustDecide = isLast || table.Count >= MostHeld;
        if (_layout is null && !mustDecide && !CanDecide(table))
        {
            return null;
        }

        long before = _done;
        log.Locate = row => (before + row + 1, $"Row {before + row + 1}");
        Pending = new TableBuilder();
        _done += table.Count;
        if (_layout is not null)
        {
            return _layout.Read(table, log);
        }

        Tape first = ReadStamps(table, options, log, CancellationToken.None);
        _layout = first.Count > 0 ? new StampLayout(table, options) : null;
        return first;
    }

    /// <summary>
    /// Whether the rows settle a format that most of them follow. A first row may have an empty time.
    /// </summary>
    private bool CanDecide(Tape table)
    {
        try
        {
            return ReadStamps(table, options, new ReadLog(), CancellationToken.None).Count > table.Count / 2;
        }
        catch (FaultException doubt) when (doubt.Fault is Fault.AmbiguousTime or Fault.InvalidTime
            || (doubt.Fault == Fault.MissingColumn
                && new ColumnRecognition(table.Columns).Recognize().ContainsKey(Field.Time)))
        {
            return false;
        }
    }
}
