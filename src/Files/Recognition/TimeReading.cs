using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// How the one to five columns that make up a time are read. It is decided from some rows, and then holds for any.
/// </summary>
/// <param name="Clock">The columns that, joined by the separator, give the time of day or the whole stamp.</param>
/// <param name="DateFormat">The format of the first column, where the date has to come from there.</param>
internal sealed partial record TimeReading(
    Range Clock, string Separator, TimeFormat ClockFormat, TimeFormat? DateFormat)
{
    /// <summary>The zone of the times that do not name their own, if the table tells it.</summary>
    private TimeZoneInfo? Zone { get; init; }

    /// <summary>The times, or null if the columns are empty.</summary>
    public static ParsedField? Read(NamedColumn[] columns, ReadOptions options, CancellationToken cancellation) =>
        columns[^1].Values is TimeColumn typed && typed.Values.Any(ticks => ticks >= TimeSpan.TicksPerDay)
            ? HeaderZone.Apply(new ParsedField(typed, columns[^1]), HeaderZone.Of(columns[^1].Name))
            : Decide(columns, options)?.Parse(columns, options, cancellation);

    /// <returns>Null if the columns are empty.</returns>
    public static TimeReading? Decide(NamedColumn[] columns, ReadOptions options)
    {
        columns = WithFractions(columns);
        return DecideFormats(columns, options) is { } reading
            ? reading with
            {
                Zone = columns[reading.Clock].Select(column => HeaderZone.Of(column.Name)).Last()
                    ?? (reading.DateFormat is null ? null : HeaderZone.Of(columns[0].Name)),
            }
            : null;
    }

    private static TimeReading? DecideFormats(NamedColumn[] columns, ReadOptions options)
    {
        // A pattern may describe the date and the time together, or either alone.
        TimeFormat? told = options.TimeFormat is null ? null : TimeDetection.Named(options.TimeFormat, options.Culture);
        if (told is PatternTime && columns.Length == 2 && Fits(told, Join(columns, " ")))
        {
            return new TimeReading(.., " ", told, null);
        }

        // Hour, minute and second are three columns, so an even number of them begins with a date.
        NamedColumn? date = columns.Length % 2 == 0 ? columns[0] : null;
        Range range = date is null ? .. : 1..;
        NamedColumn clock = Join(columns[range], ":");
        bool toldDate = told is PatternTime && date is not null && !Fits(told, clock) && Fits(told, date.Value);
        if (ClockFormatOf(clock, toldDate ? null : told, options, date is not null) is not { } format)
        {
            return date is not null && DecideFormats([date.Value], options) is { } alone
                ? alone with { Clock = ..1 }
                : null;
        }

        bool needsDate = date is not null && Cell.Sample(clock.Values.ToText())
            .Exists(cell => format.Parse(Encoding.UTF8.GetBytes(cell)) is { HasDate: false });
        if (needsDate && !toldDate && !UsualNames.Date.Contains(ColumnRecognition.Key(columns[0].Name)))
        {
            // The name only hints at a date. The column may hold none, or a whole stamp that serves better.
            List<Stamp> dates = DatesIn(columns[0], options.Culture);
            needsDate = dates.Count > 0;
            if (told is null && UsualNames.Stamps.Contains(ColumnRecognition.Key(columns[0].Name))
                && dates.Exists(stamp => stamp.Ticks % TimeSpan.TicksPerDay > 0))
            {
                return DecideFormats(columns[..1], options)! with { Clock = ..1 };
            }
        }

        TimeFormat? dateFormat = !needsDate ? null
            : toldDate ? told
            : TimeDetection.Detect(date!.Value.Name, date.Value.Values.ToText(), options.Culture);
        return new TimeReading(range, ":", format, dateFormat);
    }

    /// <summary>Several columns as one, for parsing or for quoting in an error.</summary>
    public static NamedColumn Join(NamedColumn[] columns, string separator)
    {
        return columns is [var only] ? only : new(
            string.Join(" + ", columns.Select(column => column.Name)),
            TextColumn.From(Enumerable.Range(0, columns[0].Values.Count).Select(Row)));

        string Row(int row) => string.Join(
            separator, columns.Select(column => Invariant.Text(column.Values[row]).Trim()).Where(cell => cell != ""));
    }

    public ParsedField Parse(NamedColumn[] columns, ReadOptions options, CancellationToken cancellation)
    {
        NamedColumn clock = Join(WithFractions(columns)[Clock], Separator);
        TextColumn? dates = DateFormat is null ? null : columns[0].Values.ToText();
        TextColumn clocks = clock.Values.ToText();
        TimeColumn times = new StampJoiner(clocks, ClockFormat, dates, DateFormat, options)
            .Join(clock.Name, cancellation);
        string formats = DateFormat is null ? "" : $"{DateFormat.Description}; ";
        var parsed = new ParsedField(
            times,
            dates is not null && times.MissingRows().Any() ? Join([columns[0], clock], " ") : clock,
            $"{formats}{ClockFormat.Description}{(times.IsUtc ? ", UTC" : Zone is null ? ", wall clock" : "")}")
        {
            IsTimeOfDay = times.Count > 0 && ClockFormat.Parse(Cell.Trim(clocks.Cell(0))) is { HasDate: false },
        };
        return HeaderZone.Apply(parsed, Zone);
    }

    /// <summary>Writes a last column of fractions into the one before it, as the decimals of its seconds.</summary>
    private static NamedColumn[] WithFractions(NamedColumn[] columns)
    {
        if (columns is not [.., var clock, var last] || UsualNames.FractionDigits(last.Name) is not (> 0 and var width))
        {
            return columns;
        }

        IEnumerable<string> cells =
            from row in Enumerable.Range(0, clock.Values.Count)
            let seconds = Invariant.Text(clock.Values[row]).Trim()
            let digits = Invariant.Text(last.Values[row]).Trim()
            select digits != "" && digits.Length <= width && digits.All(char.IsAsciiDigit)
                && WholeSeconds().IsMatch(seconds)
                ? $"{seconds}.{digits.PadLeft(width, '0')}"
                : seconds;
        return [.. columns[..^2], clock with { Values = TextColumn.From(cells) }];
    }

    private static List<Stamp> DatesIn(NamedColumn column, CultureInfo? culture)
    {
        TextColumn cells = column.Values.ToText();
        List<string> sample = Cell.Sample(cells);
        const decimal FirstPackedDate = 1800_01_01;
        return sample.Exists(cell => CountedTime.Count(Encoding.UTF8.GetBytes(cell)) is null or >= FirstPackedDate)
            && TimeDetection.Detect(column.Name, cells, culture) is { } format
            ? [.. sample.Select(cell => format.Parse(Encoding.UTF8.GetBytes(cell))).OfType<Stamp>()
                .Where(stamp => stamp.HasDate)]
            : [];
    }

    [GeneratedRegex("^[0-9]{1,10}$|(^|[ T])[0-9]{1,2}:[0-9]{2}:[0-9]{2}$")]
    private static partial Regex WholeSeconds();

    private static TimeFormat? ClockFormatOf(NamedColumn clock, TimeFormat? told, ReadOptions options, bool hasDate)
    {
        // Objects may be times already, so for them the told format holds only if it fits.
        TextColumn cells = clock.Values.ToText();
        List<string> sample = Cell.Sample(cells);
        bool isWritten = clock.Values is TextColumn or NumberColumn or IntegerColumn;
        TimeFormat? format = told is not null && (isWritten || TimeDetection.Fits(told, sample))
            ? told
            : TimeDetection.Detect(clock.Name, cells, options.Culture, hasDate || options.Date is not null);
        return format is null || sample.Count <= 1 || TimeDetection.Fits(format, sample, 0)
            ? format
            : throw new FaultException(
                Fault.InvalidTime,
                $"Column '{clock.Name}' holds values such as {Cell.Quote(sample[0])}, which are not times"
                + (told is null ? " in a known format" : $" in the format '{told.Description}'")
                + ". Give the format with -TimeFormat, or the right column with -Column @{ Time = 'name' }.");
    }

    private static bool Fits(TimeFormat format, NamedColumn column) =>
        TimeDetection.Fits(format, Cell.Sample(column.Values.ToText()));
}
