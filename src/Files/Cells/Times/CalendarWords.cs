using System.Collections.Frozen;
using System.Globalization;

namespace MarketMicro.Files;

/// <summary>The words that turn up in written times, in lower case and without points or spaces.</summary>
internal static class CalendarWords
{
    private static readonly string[] Languages =
        ["en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "pt-BR", "it-IT", "nl-NL", "sv-SE"];

    private static readonly Lazy<FrozenDictionary<string, int>> Months = new(() =>
        (from language in Languages
         let format = CultureInfo.GetCultureInfo(language).DateTimeFormat
         from month in Enumerable.Range(1, 12)
         from name in (string[])[format.GetMonthName(month), format.GetAbbreviatedMonthName(month)]
         select (Name: Key(name), month))
        .DistinctBy(word => word.Name).ToFrozenDictionary(word => word.Name, word => word.month));

    private static readonly Lazy<FrozenDictionary<string, bool>> Halves = new(() =>
        CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.DateTimeFormat)
            .SelectMany(format => (IEnumerable<(string Name, bool IsAfternoon)>)
                [(Key(format.AMDesignator), false), (Key(format.PMDesignator), true)])
            .Distinct().GroupBy(word => word.Name).Where(meanings => meanings.Count() == 1)
            .ToFrozenDictionary(meanings => meanings.Key, meanings => meanings.First().IsAfternoon));

    public static int? Month(string word) => Months.Value.TryGetValue(word, out int month) ? month : null;

    /// <summary>Whether the word means PM or AM in some language, or null if it means neither.</summary>
    public static bool? IsAfternoon(string word) => word switch
    {
        "am" => false,
        "pm" => true,
        _ => Halves.Value.TryGetValue(word, out bool afternoon) ? afternoon : null,
    };

    /// <summary>The hours ahead of UTC, for the abbreviations that mean one thing only.</summary>
    public static int? Zone(string word) => word switch
    {
        "z" or "utc" or "gmt" => 0,
        "est" or "cdt" => -5,
        "edt" => -4,
        "cet" => 1,
        "cest" => 2,
        "hkt" or "sgt" => 8,
        "jst" or "kst" => 9,
        _ => null,
    };

    /// <summary>Separators, units and weekdays, which add nothing to the numbers.</summary>
    public static bool IsFiller(string word) =>
        word is "t" or "d" or "h" or "min" or "s" or "st" or "nd" or "rd" or "th" or "at" or "de" or "г" or "ч" or "р"
            or "年" or "月" or "日" or "년" or "월" or "일"
            or "mon" or "tue" or "wed" or "thu" or "fri" or "sat" or "sun"
            or "monday" or "tuesday" or "wednesday" or "thursday" or "friday" or "saturday" or "sunday";

    public static bool IsPartOfWord(char c) =>
        char.IsLetter(c) || char.IsSurrogate(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static string Key(string word) => string.Concat(word.Where(IsPartOfWord)).ToLowerInvariant();
}
