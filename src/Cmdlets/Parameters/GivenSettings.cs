using System.Collections;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>The parameters that shaped a command's results, as text for a reader on another machine.</summary>
internal static class GivenSettings
{
    private const int MostItems = 10;

    private static readonly HashSet<string> Immaterial =
    [
        .. Cmdlet.CommonParameters, .. Cmdlet.OptionalCommonParameters, "InputObject", "Path", "LiteralPath", "AsTape",
    ];

    public static string Of(InvocationInfo invocation) => string.Join(' ', invocation.BoundParameters
        .Where(given => !Immaterial.Contains(given.Key) && given.Value is not SwitchParameter { IsPresent: false })
        .Select(given => given.Value is SwitchParameter ? $"-{given.Key}" : $"-{given.Key} {Text(given.Value)}"));

    private static string Text(object? value) => value.Unwrap() switch
    {
        null => "$null",
        string text => $"'{(Path.IsPathRooted(text) ? Path.GetFileName(text) : text)}'",
        Hashtable table => $"@{{ {string.Join("; ", Entries(table).Order(StringComparer.Ordinal))} }}",
        Array { Length: <= MostItems } items when items.Cast<object?>().All(IsPlain) =>
            string.Join(", ", items.Cast<object?>().Select(Text)),
        ValueType plain => Invariant.Text(plain),
        _ => "…",
    };

    private static bool IsPlain(object? value) => value.Unwrap() is string or ValueType;

    private static IEnumerable<string> Entries(Hashtable table) =>
        table.Cast<DictionaryEntry>().Select(entry => $"{Invariant.Text(entry.Key)} = {Text(entry.Value)}");
}
