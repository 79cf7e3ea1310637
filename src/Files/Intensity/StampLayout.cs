using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Where the rows of a stream keep their time and symbol, and how the time is written. It is decided once.
/// </summary>
internal sealed class StampLayout
{
    private readonly ReadOptions _options;
    private readonly string[] _symbol;
    private readonly string[] _clock;
    private readonly string _clockSeparator = ":";
    private readonly string? _date;
    private readonly TimeFormat _clockFormat;
    private readonly TimeFormat? _dateFormat;

    /// <param name="first">The stream's first rows, in which <see cref="TapeReading"/> has found a time.</param>
    public StampLayout(Tape first, ReadOptions options)
    {
        var recognition = new ColumnRecognition(first.Columns);
        Dictionary<Field, string[]> names = recognition.Recognize();
        foreach ((Field field, string[] given) in options.Columns)
        {
            string[] found = Array.ConvertAll(given, name => recognition.Find(name)!);
            names[field] = field == Field.Time && found is [var one] ? recognition.TimeColumns(one) : found;
        }

        (_options, _symbol) = (options, names.GetValueOrDefault(Field.Symbol, []));
        string[] time = Array.FindAll(names[Field.Time], name => Cell.Sample(Cells(first, name)).Count > 0);
        (_date, _clock) = time.Length % 2 == 0 ? (time[0], time[1..]) : (null, time);

        // A pattern may describe the date and the time together, or either alone.
        TimeFormat? told = options.TimeFormat is null ? null : TimeDetection.Named(options.TimeFormat, options.Culture);
        if (told is PatternTime && time.Length == 2 && Fits(Join(first, time, " ").Values.ToText()))
        {
            (_date, _clock, _clockSeparator) = (null, time, " ");
        }

        TextColumn clocks = Join(first, _clock, _clockSeparator).Values.ToText();
        _clockFormat = Fits(clocks) ? told!
            : TimeDetection.Detect(_clock[0], clocks, options.Culture, _date is not null)!;
        if (_date is not null && _clockFormat.Parse(Cell.Trim(clocks.Cell(clocks.Count - 1))) is not { HasDate: true })
        {
            TextColumn dates = Cells(first, _date);
            _dateFormat = told is PatternTime && !Fits(clocks) && Fits(dates)
                ? told
                : TimeDetection.Detect(_date, dates, options.Culture);
        }

        bool Fits(TextColumn cells) => told is not null && TimeDetection.Fits(told, Cell.Sample(cells));
    }

    /// <summary>The times and symbols of further rows. Those without a time are logged and left out.</summary>
    public Tape Read(Tape table, ReadLog log)
    {
        NamedColumn clocks = Join(table, _clock, _clockSeparator);
        TextColumn? dates = _dateFormat is null ? null : Cells(table, _date!);
        TimeColumn times = new StampJoiner(clocks.Values.ToText(), _clockFormat, dates, _dateFormat, _options)
            .Join(clocks.Name, CancellationToken.None);
        var fields = new Dictionary<Field, Column> { [Field.Time] = times };
        if (_symbol.Length > 0)
        {
            fields[Field.Symbol] = LabelCells.Labels(Join(table, _symbol, ".").Values.ToText());
        }

        var tape = new Tape([], fields) { Zone = _options.Zone };
        if (!times.Values.Contains(TimeColumn.Missing))
        {
            return tape;
        }

        var checks = new RowChecks(table, log);
        NamedColumn source = dates is null ? clocks : TimeReading.Join([new(_date!, dates), clocks], " ");
        checks.CheckCells(new ParsedField(times, source, _clockFormat.Description), everyRow: true);
        return checks.Apply(tape);
    }

    private static NamedColumn Join(Tape table, string[] names, string separator) => names is [var only]
        ? new NamedColumn(only, Cells(table, only))
        : TimeReading.Join(Array.ConvertAll(names, name => new NamedColumn(name, Cells(table, name))), separator);

    private static TextColumn Cells(Tape table, string name) =>
        table.Find(name)?.ToText() ?? TextColumn.From(Enumerable.Repeat("", table.Count));
}
