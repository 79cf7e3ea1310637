using System.Text.RegularExpressions;

namespace MarketMicro.Cmdlets;

/// <summary>Finds the files that a path with wildcards matches.</summary>
internal static partial class PathPattern
{
    /// <summary>The matches in order of their names, and none for a path that is no pattern.</summary>
    public static List<string> Files(SessionState session, string path)
    {
        string pattern = Name().Replace(path, name => KeepEscapes(name.Value));
        try
        {
            return WildcardPattern.ContainsWildcardCharacters(path) && session.InvokeProvider.Item.Exists(pattern)
                ? [.. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _)
                    .Where(File.Exists).Order(NaturalOrder.Instance)]
                : [];
        }
        catch (WildcardPatternException)
        {
            return [];
        }
    }

    /// <summary>PowerShell unescapes a name with wildcards twice, so a bracket in one needs two backticks.</summary>
    private static string KeepEscapes(string name) =>
        WildcardPattern.ContainsWildcardCharacters(name) ? EscapedBracket().Replace(name, "`$0") : name;

    [GeneratedRegex(@"[^/\\]+")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<!`)`[\[\]]")]
    private static partial Regex EscapedBracket();
}
