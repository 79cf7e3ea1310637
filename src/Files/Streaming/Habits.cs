using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// What a sample of a whole file says about its times, symbols and numbers. One part may not show it: the third of
/// April does not tell whether the day comes first.
/// </summary>
internal sealed class Habits
{
    private readonly char? _decimalMark;
    private readonly CultureInfo? _culture;

    /// <param name="told">What is known of the cells without looking at them.</param>
    public Habits(Tape sample, ReadOptions told, ReadLog log)
    {
        Dictionary<Field, string[]> chosen = new ColumnChoice(sample, told, log).Choose();
        TimeColumns = chosen.GetValueOrDefault(Field.Time, []);
        SymbolColumns = chosen.GetValueOrDefault(Field.Symbol, []);
        NamedColumn[] times = Array.ConvertAll(TimeColumns, name => sample.ByName[name]);
        Times = times is [.., { Values: not TimeColumn }] ? TimeReading.Decide(times, told) : null;
        _decimalMark = chosen.Where(field => FieldParsing.IsNumeric(field.Key)).OrderBy(field => field.Key)
            .SelectMany(field => field.Value).Select(sample.Find).OfType<TextColumn>()
            .Select(cells => NumberEvidence.Gather(cells).DecimalMark).FirstOrDefault(mark => mark is not null);
        _culture = CultureOf(((Times?.DateFormat ?? Times?.ClockFormat) as WrittenTime)?.DayFirst, _decimalMark);
        Told = told;
    }

    public ReadOptions Told { get; }

    public string[] TimeColumns { get; }

    public string[] SymbolColumns { get; }

    /// <summary>Null where the times are typed already, or there are none.</summary>
    public TimeReading? Times { get; }

    public char DecimalMark => _decimalMark ?? NumberEvidence.DecimalMarkOf(Told.Culture) ?? '.';

    /// <summary>Whether both would put every row in the same symbol-day, and give every column the same type.</summary>
    public bool AgreeWith(Habits other) =>
        TimeColumns.SequenceEqual(other.TimeColumns) && SymbolColumns.SequenceEqual(other.SymbolColumns)
        && Times == other.Times && DecimalMark == other.DecimalMark;

    /// <summary>The options for a part, as if the user had stated these habits.</summary>
    public ReadOptions Settle(ReadOptions options)
    {
        var columns = new Dictionary<Field, string[]>(options.Columns);
        foreach ((Field field, string[] names) in new[] { (Field.Time, TimeColumns), (Field.Symbol, SymbolColumns) })
        {
            if (names.Length > 0)
            {
                columns[field] = names;
            }
        }

        return options with
        {
            Columns = columns,
            Culture = options.Culture ?? _culture,
            TimeFormat = options.TimeFormat ?? Times?.ClockFormat switch
            {
                CountedTime counted => counted.Name,
                PackedTime { HasDate: false } packed => packed.Description,
                _ => null,
            },
        };
    }

    private static CultureInfo? CultureOf(bool? dayFirst, char? decimalMark)
    {
        if (dayFirst is null && decimalMark is null)
        {
            return null;
        }

        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.DateTimeFormat.ShortDatePattern = dayFirst == true ? "dd/MM/yyyy" : "MM/dd/yyyy";
        culture.NumberFormat.NumberDecimalSeparator = $"{decimalMark ?? '.'}";
        return culture;
    }
}
