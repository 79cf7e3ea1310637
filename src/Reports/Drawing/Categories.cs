using System.Globalization;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>A horizontal axis of names, each wrapped and cut to the room that it has.</summary>
internal static class Categories
{
    /// <summary>With more, a symbol's name no longer fits.</summary>
    public const int Most = 12;

    private const int LettersAcross = 108;
    private const int MostLines = 2;

    public static Scale Axis(IEnumerable<string> names)
    {
        List<string> all = [.. names];
        return Scale.Categories(all.ConvertAll(name => Fit(name, LettersAcross / all.Count)));
    }

    /// <summary>For things that have only their numbers, from 1.</summary>
    public static LinearAxis Numbered(string title, int count) =>
        new() { Title = title, Minimum = 0.4, Maximum = count + 0.6, MinimumMajorStep = 1 };

    public static double[] Places(int count, double first = 0) =>
        [.. Enumerable.Range(0, count).Select(place => place + first)];

    private static string Fit(string name, int width)
    {
        List<string> lines = [];
        foreach (string word in name.Split(' '))
        {
            if (lines.Count == MostLines || (lines.Count > 0 && lines[^1].Length + word.Length < width))
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return string.Join('\n', lines.Select(line => new StringInfo(line)).Select(
            line => line.LengthInTextElements > width
                ? $"{line.SubstringByTextElements(0, width - 1)}…"
                : line.String));
    }
}
