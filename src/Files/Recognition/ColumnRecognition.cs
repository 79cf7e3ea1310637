using System.Text;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Finds which of a table's columns hold which fields.</summary>
internal sealed partial class ColumnRecognition(IReadOnlyList<string> names)
{
    private readonly ILookup<string, string> _byKey = names.ToLookup(Key);

    /// <summary>Whether the rows are bars, whose price is their close. A bar without trades may have none.</summary>
    public bool HoldsBars =>
        All(["open", "high", "low", "close"]).Count() == 4 && Key(Recognize()[Field.Price][0]) == "close";

    /// <summary>A name without case, accents, marks, spaces or a unit in brackets.</summary>
    public static string Key(string name) =>
        name.AsSpan().ContainsAnyExceptInRange('a', 'z') ? string.Concat(Words(name)) : name;

    /// <summary>The parameter that names a field's column, as a user would type it.</summary>
    public static string Naming(Field field, string name) =>
        $"-Column @{{ {field} = '{name.Replace("'", "''", StringComparison.Ordinal)}' }}";

    public static bool IsReceiptTime(string name) =>
        Has(name, UsualNames.Keywords(Field.Time), []) && Has(name, UsualNames.ReceiptTimes, []);

    /// <summary>
    /// The columns of each field that the usual names reveal. Time has a date and a time column, or date, hour, minute
    /// and second, and then milliseconds, where these stand apart; Symbol has a root and a suffix.
    /// </summary>
    public Dictionary<Field, string[]> Recognize()
    {
        var found = new Dictionary<Field, string[]>();
        foreach (Field field in Enum.GetValues<Field>())
        {
            string? usual = All(UsualNames.Of(field)).FirstOrDefault();
            if ((usual ?? ByKeyword(field) ?? First(UsualNames.LastResort(field))) is { } name)
            {
                found[field] = [name];
            }
        }

        if (TimeColumns(found.GetValueOrDefault(Field.Time)?[0]) is [_, ..] time)
        {
            found[Field.Time] = time;
        }

        if (found.GetValueOrDefault(Field.Symbol) is [var root] && Key(root) == "symroot"
            && Find("symsuffix") is { } suffix)
        {
            found[Field.Symbol] = [root, suffix];
        }

        return found;
    }

    /// <summary>
    /// The column that the user means: the one of that very name, else one that differs only in marks.
    /// </summary>
    public string? Find(string name) =>
        names.FirstOrDefault(column => column.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? (Key(name) is "" ? null : _byKey[Key(name)].FirstOrDefault());

    /// <summary>Puts the columns that the user named in the place of those that were found.</summary>
    public Dictionary<Field, string[]> Overrule(
        Dictionary<Field, string[]> found, IReadOnlyDictionary<Field, string[]> told)
    {
        foreach ((Field field, string[] given) in told)
        {
            string[] columns = Array.ConvertAll(given, name => Require(name, "Check the name in -Column."));
            found[field] = field == Field.Time && columns is [var time] ? TimeColumns(time) : columns;
        }

        return found;
    }

    public string Require(string name, string cure) =>
        Find(name) ?? throw Missing($"There is no column '{name}'.", cure);

    /// <summary>The first of several names that the table has.</summary>
    public string? First(params IEnumerable<string> wanted) =>
        wanted.Select(Find).FirstOrDefault(name => name is not null);

    /// <summary>The columns that have these keys, in the keys' order.</summary>
    public IEnumerable<string> All(IEnumerable<string> keys) => keys.Where(_byKey.Contains).Select(key => Find(key)!);

    /// <summary>All columns whose names say that they hold the time, best first.</summary>
    public List<string> Clocks() =>
    [
        .. All(UsualNames.Of(Field.Time))
            .Union(names.Where(name => Has(name, UsualNames.Keywords(Field.Time), UsualNames.OtherTimes)))
            .Union(names.Where(IsReceiptTime)),
    ];

    /// <summary>Refuses names that are a row of values, in which a word such as Price is no column's name.</summary>
    public void RequireHeader()
    {
        if (names.Any(name => Value().IsMatch(name))
            && ((Field[])[Field.Time, Field.Price, Field.Bid]).All(field => !All(UsualNames.Of(field)).Any()))
        {
            throw Missing(
                "A row of values stands in the place of the header.",
                "Import-Csv skips a header that starts with #, and needs -Header for a file that has none. "
                + "Import-Trade reads the first as it is, and takes -Header too.");
        }
    }

    /// <summary>The time column together with the columns that complete it.</summary>
    public string[] TimeColumns(string? time)
    {
        string?[] clock = time is not null ? [time]
            : Find("hour") is { } hour && Find("minute") is { } minute && Find("second") is { } second
                ? [hour, minute, second]
            : [];
        string? date = All(UsualNames.Date).FirstOrDefault()
            ?? names.FirstOrDefault(name => name != time && Has(name, ["date", "dt"], UsualNames.OtherTimes))
            ?? UsualNames.Stamps.Select(Find).FirstOrDefault(name => name is not null && name != time);
        string? fraction = clock is [] ? null : names.FirstOrDefault(name => UsualNames.FractionDigits(name) > 0);
        return [.. clock.Prepend(date).Append(fraction).OfType<string>().Distinct()];
    }

    /// <summary>The error for a field without a column, with the likeliest cure.</summary>
    public FaultException Missing(Field field) => Missing(
        $"No {field} column was found.",
        names switch
        {
            [var one, ..] when one.Contains(';') =>
                "The columns are separated by semicolons: use Import-Csv -Delimiter ';', or Import-Trade.",
            [var one, ..] when one.Contains('\t') =>
                "The columns are separated by tabs: use Import-Csv -Delimiter \"`t\", or Import-Trade.",
            [var one] when one.Contains('|') =>
                "The columns are separated by bars: use Import-Csv -Delimiter '|', or Import-Trade.",
            _ when field is Field.Price && Recognize().ContainsKey(Field.Bid) =>
                "These are quotes, which Import-Quote reads. If a column has the prices of trades, name it with "
                + "-Column @{ Price = 'name' }.",
            _ when field is Field.Bid or Field.Ask && Recognize().ContainsKey(Field.Price) =>
                $"Give the trades their quotes with Join-Quote, or name the column: -Column @{{ {field} = 'name' }}.",
            _ when Recognize().Count == 0 =>
                $"Name it with -Column @{{ {field} = 'name' }}. If that is not the header: Import-Trade skips title "
                + "lines, and takes -Header.",
            _ => $"Name it with -Column @{{ {field} = 'name' }}.",
        });

    public FaultException Missing(string problem, string cure)
    {
        const int Shown = 30;
        string columns = string.Join(", ", names.Take(Shown).Select(Cell.Quote)) + (names.Count > Shown ? ", ..." : "");
        return new FaultException(Fault.MissingColumn, $"{problem} The columns are {columns}. {cure}");
    }

    public static IEnumerable<string> Words(string name)
    {
        if (!Ascii.IsValid(name))
        {
            // Normalize throws on lone surrogates, which the round trip replaces, and on U+FFFE.
            string valid = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name)).Replace('\uFFFE', ' ');
            name = Accents().Replace(valid.Normalize(NormalizationForm.FormKD), "");
        }

        return Word().Matches(Unit().Replace(name, "")).Select(word => word.Value.ToLowerInvariant());
    }

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Accents();

    [GeneratedRegex(@"(?<=\w\s?)[(\[][^(\[]*[)\]]\s*$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|[0-9]+")]
    private static partial Regex Word();

    // A time of day, a number with decimals, or a Unix count.
    [GeneratedRegex(@"[0-9]:[0-9]{2}:[0-9]{2}|^[0-9]+\.[0-9]+$|^[0-9]{10,}$")]
    private static partial Regex Value();

    /// <summary>A name with a delimiter in it is a whole header line, and has no word of its own.</summary>
    private static bool Has(string name, string[] keywords, string[] excluded) =>
        !name.AsSpan().ContainsAny(";\t|")
        && Words(name).Intersect(keywords).Any()
        && !Words(name).Intersect(excluded).Any();

    /// <summary>A column with a telling word in its name, unless several have one.</summary>
    private string? ByKeyword(Field field)
    {
        // Any stamp orders trades better than none, but the wrong price or size would be a misreading.
        if (field == Field.Time)
        {
            return Clocks().FirstOrDefault();
        }

        string[] best = With(UsualNames.Keywords(field));
        return (best is [] ? With(UsualNames.WeakKeywords(field)) : best) is [var only] ? only : null;

        string[] With(string[] keywords) => [.. names.Where(name => Has(name, keywords, UsualNames.OtherAmounts))];
    }
}
