using System.Globalization;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Applies a vendor's rule: to the cells before they are parsed, and to the tape afterwards.</summary>
internal static class LayoutReading
{
    /// <summary>The named table with its signs, and without the rows that are not wanted.</summary>
    public static FileTable Prepare(this LayoutRule rule, FileTable table, ImportOptions options, ReadLog log)
    {
        bool quotes = options.Quotes;
        table = rule.WithoutTrailer(table);
        if (!quotes && !options.AllRows && rule.Trades is var (column, words) && table.Words(column) is { } kinds)
        {
            string[] trades = words.Split(' ');
            table = table.Where(row => trades.Contains(kinds[row]));
        }

        // A file that was exported from here has its signs already, perhaps better ones.
        if (!quotes && rule.Aggressor is var (columns, buy, sell) && table.Cells.Find(nameof(Field.Sign)) is null
            && table.Words(columns.Split(' ')) is { } sides)
        {
            SignColumn signs = LabelCells.Signs(
                sides, word => (sbyte)(buy.Split(' ').Contains(word) ? 1 : sell.Split(' ').Contains(word) ? -1 : 0));
            table = table.With(new NamedColumn(Field.Sign, signs));
        }

        if (table.Cells.Count == 0)
        {
            return table;
        }

        table = rule.Edit?.Invoke(table, options) ?? table;
        return rule.InCurrency?.Invoke(table, options, log) ?? table;
    }

    /// <summary>The table without the vendor's closing line, if it ends with that.</summary>
    public static FileTable WithoutTrailer(this LayoutRule rule, FileTable table)
    {
        int last = table.Cells.Count - 1;
        return rule.Trailer is { } trailer && last >= 0 && Invariant.Text(table.Cells.Named[0].Values[last]) == trailer
            ? table.Where(row => row < last)
            : table;
    }

    /// <summary>The symbol in the file's name, if the vendor puts it there.</summary>
    public static string? SymbolIn(this LayoutRule rule, string fileName) =>
        rule.MatchName(fileName).Groups["symbol"] is { Success: true } symbol
            ? string.Join('_', symbol.Captures).ToUpperInvariant()
            : null;

    /// <summary>The day of trading in the file's name, which may hold other dates too.</summary>
    public static DateTime? DateIn(this LayoutRule rule, string fileName) =>
        DateTime.TryParseExact(
            rule.MatchName(fileName).Groups["date"].Value, ["yyyyMMdd", "yyyy-MM-dd"], CultureInfo.InvariantCulture,
            default, out DateTime date)
            ? date
            : null;

    /// <summary>A fixed clock is not the wall clock of the zone that the user names, so it becomes UTC.</summary>
    public static Tape InUtc(this LayoutRule rule, Tape tape) =>
        rule.Offset is { } offset && tape is { Zone: not null, Times: { IsUtc: false } times }
            ? tape.Replace(Field.Time, new TimeColumn(
                Array.ConvertAll(times.Values, ticks => Math.Min(ticks - offset.Ticks, DateTime.MaxValue.Ticks)),
                isUtc: true,
                times.Nanoseconds))
            : tape;

    /// <summary>The vendor's formats, where the user named none.</summary>
    public static ReadOptions Complete(this LayoutRule rule, ReadOptions options, Tape table)
    {
        string? time = new ColumnRecognition(table.Columns).Recognize().GetValueOrDefault(Field.Time)?[^1];
        bool counted = time is not null && table.Count > 0 && !options.Columns.ContainsKey(Field.Time)
            && Invariant.Text(table.Find(time)![0]).All(c => char.IsAsciiDigit(c) || c is '.' or ',');
        return options with
        {
            TimeFormat = options.TimeFormat ?? (counted ? rule.TimeFormat : null),
            Culture = options.Culture ?? (rule.Culture is null ? null : CultureInfo.GetCultureInfo(rule.Culture)),
        };
    }

    /// <summary>The tape with its prices in units of the currency.</summary>
    public static Tape Unscale(this LayoutRule rule, Tape tape, string path)
    {
        if (rule.Scale == 1 || path.Split('/', '\\').Contains(rule.UnscaledFolder, StringComparer.OrdinalIgnoreCase))
        {
            return tape;
        }

        foreach (Field field in ((Field[])[Field.Price, Field.Bid, Field.Ask]).Where(tape.Has))
        {
            double[] written = Array.ConvertAll(
                tape.Numbers(field)!.Values, price => Math.Abs(price) < rule.NoPrice ? price : double.NaN);

            // A scaled price is a whole number.
            bool scaled = !Array.Exists(written, price => Math.Abs(price % 1) > 0);
            tape = tape.Replace(
                field, new NumberColumn(scaled ? Array.ConvertAll(written, price => price / rule.Scale) : written));
        }

        return tape;
    }
}
