using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml;

namespace MarketMicro.Reports;

/// <summary>Values and names as a reader wants to see them, the same in every culture.</summary>
internal static partial class Words
{
    public static string Of(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>Users' text stays text.</summary>
    public static string Escape(string text) => WebUtility.HtmlEncode(Printable(text));

    /// <summary>Without the characters that XML does not allow.</summary>
    public static string Printable(string text) =>
        string.Concat(text.EnumerateRunes()
            .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : " "));

    /// <summary>To some significant digits, but with all the digits before the point.</summary>
    public static string Number(double value, int digits = 4)
    {
        int magnitude = value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
        string format = magnitude is < -6 or > 14
            ? "0.##e0"
            : $"#,0.{new string('#', Math.Max(0, digits - 1 - magnitude))}";
        return (value + 0).ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Percent(double share) => Of($"{100 * share:0.#}%");

    public static string Count(long count, string noun, string? plural = null) =>
        Of($"{count:N0} {(count == 1 ? noun : plural ?? $"{noun}s")}");

    /// <summary>A title that starts with its symbol, if there is one.</summary>
    public static string Titled(string? symbol, string title) =>
        string.IsNullOrEmpty(symbol) ? char.ToUpperInvariant(title[0]) + title[1..] : $"{symbol}: {title}";

    /// <summary>HalfSpreadBps becomes "Half spread (bps)".</summary>
    public static string Heading(string name)
    {
        string words = WordStart().Replace(name, letter => $" {letter.Value.ToLowerInvariant()}");
        return $"{words} ".Replace(" bps ", " (bps) ").Replace(" percent ", " (%) ").Replace(" seconds ", " (s) ")
            .Replace("PValue", "p-value").Replace("QValue", "q-value").TrimEnd();
    }

    public static string Cell(object? value, int digits) => value switch
    {
        null => "",
        double number => double.IsFinite(number) ? Number(number, digits) : "",
        int or long => Of($"{value:N0}"),
        bool yes => yes ? "yes" : "no",
        DateTime { Year: 1 } time => Of($"{time:HH:mm:ss.FFF}"),
        DateTime time => time.TimeOfDay == default
            ? Of($"{time:yyyy-MM-dd}")
            : Of($"{time:yyyy-MM-dd HH:mm:ss.FFF}{(time.Kind == DateTimeKind.Utc ? "Z" : "")}"),
        _ => Tapes.Invariant.Text(value),
    };

    [GeneratedRegex("(?<=[a-z])[A-Z](?![A-Z])|(?<=[a-z])P(?=Value)")]
    private static partial Regex WordStart();
}
