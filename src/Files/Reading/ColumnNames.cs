using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>A file's header as names that properties can have.</summary>
internal static class ColumnNames
{
    /// <summary>The name of a column that has none, as <c>Import-Csv</c> gives it.</summary>
    public static string Unnamed(int index) => $"H{index + 1}";

    /// <summary>Empty names are filled in, and repeated ones numbered.</summary>
    public static string[] Distinct(IReadOnlyList<string> header)
    {
        Limits.CheckColumns(header.Count);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. header.Select(
            (name, index) => Take(string.IsNullOrWhiteSpace(name) ? Unnamed(index) : name.Trim()))];

        string Take(string name) => taken.Add(name) ? name : Take(TapeEditing.FreeName(name, taken));
    }
}
