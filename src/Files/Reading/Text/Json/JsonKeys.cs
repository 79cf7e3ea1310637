using System.Text.Json;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;
using Member = (string Name, System.Text.Json.JsonElement Value);

namespace MarketMicro.Files;

/// <summary>Tells the keys that are data, such as symbols and dates, from those that only name a part.</summary>
internal static partial class JsonKeys
{
    private const string Symbol = nameof(Field.Symbol);

    private static readonly string[] SymbolKeys = ["symbol", "ticker", "instrument", "pair", "instId", "product_id"];

    /// <summary>The column for the key of a single row.</summary>
    public static string OfRow(string key) =>
        Date().IsMatch(key) ? "Date" : Stamp().IsMatch(key) ? nameof(Field.Time) : IsTicker(key) ? Symbol : "Key";

    /// <summary>The column for the key of a list of rows, or null if the key is no data.</summary>
    /// <param name="amongAlike">Whether the keys beside it lead to lists with the same columns.</param>
    public static string? OfList(string key, bool amongAlike) =>
        Date().IsMatch(key) ? "Date"
        : Stamp().IsMatch(key) ? "Key"
        : IsTicker(key) || (amongAlike && !Part().IsMatch(key)) ? Symbol
        : null;

    /// <summary>The symbol that an object states for the rows in it, directly or in a part such as "meta".</summary>
    public static JsonList.Label? StatedSymbol(Member[] members) => members
        .SelectMany(member =>
            member.Value.IsObject() && Part().IsMatch(member.Name) ? member.Value.Members() : [member])
        .Where(member => member.Value.ValueKind == JsonValueKind.String
            && SymbolKeys.Contains(member.Name, StringComparer.OrdinalIgnoreCase))
        .ToArray() is [var only]
        ? new JsonList.Label(Symbol, only.Value.GetString()!)
        : null;

    private static bool IsTicker(string key) => Ticker().IsMatch(key) && !Part().IsMatch(key);

    [GeneratedRegex(@"^(19|20)\d\d-?[01]\d-?[0-3]\d$")]
    private static partial Regex Date();

    [GeneratedRegex(@"^(\d{4}-\d\d-\d\d.\d|\d\d:\d\d|1\d{9}(\d{3}){0,3}$)")]
    private static partial Regex Stamp();

    [GeneratedRegex(@"^([-\d.^=/:_]*[A-Z][-A-Z\d.^=/:_ ]*|\d{4,6})$")]
    private static partial Regex Ticker();

    [GeneratedRegex(
        @"(^|_)(data|result|response|trade|quote|tick|bar|row|item|record|value|bid|ask|buy|sell|meta|arg|"
        + @"history|page\d*)s?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Part();
}
