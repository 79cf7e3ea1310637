using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Turns the one to four columns that make up a time into a <see cref="TimeColumn"/>.</summary>
internal static class TimeReading
{
    /// <summary>The times, or null if the columns are empty.</summary>
    public static ParsedField? Read(NamedColumn[] columns, ReadOptions options, CancellationToken cancellation)
    {
        (NamedColumn? date, NamedColumn clock) = columns switch
        {
            [var one] => (default(NamedColumn?), one),
            [var day, var time] => (day, time),
            [_, _, _] => (null, Join(columns, ":")),
            _ => (columns[0], Join(columns[1..], ":")),
        };
        if (clock.Values is TimeColumn typed && typed.Values.Any(ticks => ticks >= TimeSpan.TicksPerDay))
        {
            return new ParsedField(typed, clock);
        }

        // A pattern may describe the date and the time together, or either alone.
        TimeFormat? told = options.TimeFormat is null ? null : TimeDetection.Named(options.TimeFormat, options.Culture);
        if (told is PatternTime && date is not null && Join([date.Value, clock], " ") is var both && Fits(told, both))
        {
            (date, clock) = (null, both);
        }

        bool toldDate = told is PatternTime && date is not null && !Fits(told, clock) && Fits(told, date.Value);
        TextColumn clocks = clock.Values.ToText();
        TimeFormat? clockFormat = told is not null && !toldDate
            && clock.Values is TextColumn or NumberColumn or IntegerColumn
            ? told
            : Detect(clock.Name, clocks, told, options, date is not null || options.Date is not null);
        if (clockFormat is null)
        {
            return date is null ? null : Read([date.Value], options, cancellation);
        }

        List<string> sample = Cell.Sample(clocks);
        if (!TimeDetection.Fits(clockFormat, sample, 0) && sample.Count > 1)
        {
            throw new FaultException(
                Fault.InvalidTime,
                $"Column '{clock.Name}' holds values such as {Cell.Quote(sample[0])}, which are not times"
                + (told is null ? " in a known format" : $" in the format '{told.Description}'")
                + ". Give the format with -TimeFormat, or the right column with -Column @{ Time = 'name' }.");
        }

        bool needsDate = sample.Exists(
            cell => clockFormat.Parse(System.Text.Encoding.UTF8.GetBytes(cell)) is { HasDate: false });
        TextColumn? dates = needsDate ? date?.Values.ToText() : null;
        TimeFormat? dateFormat = dates is null ? null
            : toldDate ? told : TimeDetection.Detect(date!.Value.Name, dates, options.Culture);
        TimeColumn times = new StampJoiner(clocks, clockFormat, dateFormat is null ? null : dates, dateFormat, options)
            .Join(clock.Name, cancellation);

        string format = dateFormat is null
            ? clockFormat.Description
            : $"{dateFormat.Description}; {clockFormat.Description}";
        bool blameBoth = dateFormat is not null && times.MissingRows().Any();
        return new ParsedField(
            times, blameBoth ? Join([date!.Value, clock], " ") : clock,
            $"{format}, {(times.IsUtc ? "UTC" : "wall clock")}");
    }

    /// <summary>Several columns as one, for parsing or for quoting in an error.</summary>
    public static NamedColumn Join(NamedColumn[] columns, string separator) => new(
        string.Join(" + ", columns.Select(column => column.Name)),
        TextColumn.From(Enumerable.Range(0, columns[0].Values.Count).Select(row =>
            string.Join(
                separator,
                columns.Select(column => Invariant.Text(column.Values[row]).Trim()).Where(cell => cell != "")))));

    /// <summary>
    /// For objects of mixed types the told format holds only if it fits, as they may be times already.
    /// </summary>
    private static TimeFormat? Detect(string name, TextColumn cells, TimeFormat? told, ReadOptions options,
        bool besideDate) =>
        told is not null && TimeDetection.Fits(told, Cell.Sample(cells))
            ? told
            : TimeDetection.Detect(name, cells, options.Culture, besideDate);

    private static bool Fits(TimeFormat format, NamedColumn column) =>
        TimeDetection.Fits(format, Cell.Sample(column.Values.ToText()));
}
