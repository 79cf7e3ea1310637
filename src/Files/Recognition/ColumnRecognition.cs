using System.Text;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Finds which of a table's columns hold which fields.</summary>
internal sealed partial class ColumnRecognition(IReadOnlyList<string> names)
{
    private readonly ILookup<string, string> _byKey = names.ToLookup(Key);

    /// <summary>A name without case, accents, marks, spaces or a unit in brackets.</summary>
    public static string Key(string name) => string.Concat(Words(name));

    /// <summary>
    /// The columns of each field that the usual names reveal. Time has a date and a time column, or date, hour, minute
    /// and second, and then milliseconds, where these stand apart; Symbol has a root and a suffix.
    /// </summary>
    public Dictionary<Field, string[]> Recognize()
    {
        var found = new Dictionary<Field, string[]>();
        foreach (Field field in Enum.GetValues<Field>())
        {
            if ((First(UsualNames.Of(field)) ?? ByKeyword(field) ?? First(UsualNames.LastResort(field))) is { } name)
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

    /// <summary>The time column together with the columns that complete it.</summary>
    public string[] TimeColumns(string? time)
    {
        string?[] clock = time is not null ? [time]
            : Find("hour") is { } hour && Find("minute") is { } minute && Find("second") is { } second
                ? [hour, minute, second]
            : [];
        string? date = First(UsualNames.Date)
            ?? names.FirstOrDefault(name => name != time && Has(name, ["date", "dt"], UsualNames.OtherTimes))
            ?? UsualNames.Stamps.Select(Find).FirstOrDefault(name => name is not null && name != time);
        string? fraction = clock is [] ? null : First(UsualNames.Milliseconds);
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

    private static IEnumerable<string> Words(string name)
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

    /// <summary>A name with a delimiter in it is a whole header line, and has no word of its own.</summary>
    private static bool Has(string name, string[] keywords, string[] excluded) =>
        !name.AsSpan().ContainsAny(";\t|")
        && Words(name).Intersect(keywords).Any()
        && !Words(name).Intersect(excluded).Any();

    /// <summary>A column with a telling word in its name, unless several have one.</summary>
    private string? ByKeyword(Field field)
    {
        string[] keywords = UsualNames.Keywords(field);
        string[] excluded = field == Field.Time ? UsualNames.OtherTimes : UsualNames.OtherAmounts;
        string[] best = [.. names.Where(name => Has(name, keywords, excluded))];

        // Any stamp orders trades better than none, but the wrong price or size would be a misreading.
        return field == Field.Time ? best.FirstOrDefault() ?? names.FirstOrDefault(IsReceiptTime)
            : best is [var only] ? only : null;

        bool IsReceiptTime(string name) => Has(name, keywords, []) && Has(name, UsualNames.ReceiptTimes, []);
    }
}
