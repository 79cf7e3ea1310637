using System.Text.RegularExpressions;

namespace MarketMicro.Cmdlets;

/// <summary>Orders names by their characters, and the numbers in them by value: part2 comes before part10.</summary>
internal sealed partial class NaturalOrder : IComparer<string>
{
    private const int LongestNumber = 32;

    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y) =>
        string.CompareOrdinal(Pad(x), Pad(y)) is not 0 and int order ? order : string.CompareOrdinal(x, y);

    private static string Pad(string? name) =>
        Number().Replace(name ?? "", number => number.Value.PadLeft(LongestNumber, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
