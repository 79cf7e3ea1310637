using System.Runtime.CompilerServices;
using System.Text;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>What all cell parsers share. A cell is UTF-8 text.</summary>
internal static class Cell
{
    private const int SampleSize = 2000;

    private static readonly string[] MissingWords =
        ["NA", "N/A", "#N/A", "NaN", "NaT", "null", "None", @"\N", "-", "."];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell) =>
        cell.IsEmpty || (cell[0] > ' ' && cell[^1] > ' ') ? cell : cell[Ascii.Trim(cell)];

    /// <summary>Whether the cell is empty, or holds one of the words that tools write for a missing value.</summary>
    public static bool IsMissing(ReadOnlySpan<byte> cell)
    {
        cell = Trim(cell);
        foreach (string word in MissingWords)
        {
            if (Ascii.EqualsIgnoreCase(cell, word))
            {
                return true;
            }
        }

        return cell.IsEmpty;
    }

    /// <summary>The cell with other scripts' digits, odd spaces and typographic signs turned into plain ones.</summary>
    public static string Normalize(ReadOnlySpan<byte> cell)
    {
        string text = Encoding.UTF8.GetString(cell);
        return (Ascii.IsValid(cell) ? text : string.Concat(text.Select(Plain))).Trim();

        static string Plain(char c) => c switch
        {
            '\u2212' or '\u2013' => "-",
            '\u2019' => "'",
            '\u066B' => ".",
            '\u200E' or '\u200F' or '\u061C' or '\uFEFF' => "",
            >= '\uFF01' and <= '\uFF5E' => $"{(char)(c - '\uFF01' + '!')}",
            _ when char.IsDigit(c) => $"{(char)('0' + char.GetNumericValue(c))}",
            _ => char.IsWhiteSpace(c) ? " " : $"{c}",
        };
    }

    /// <summary>Cells that hold something, spread evenly over the column, from which to tell its format.</summary>
    public static List<string> Sample(TextColumn column)
    {
        var sample = new List<string>();
        for (int row = 0; row < column.Count; row++)
        {
            if (!IsMissing(column.Cell(row)))
            {
                sample.Add(Normalize(column.Cell(row)));
                row += column.Count / SampleSize;
            }
        }

        return sample;
    }

    /// <summary>Calls <paramref name="parse"/> with each block of cells and its first row, on all cores.</summary>
    public static void ForEachBlock(
        TextColumn column, Action<TextColumn.Block, int> parse, CancellationToken cancellation)
    {
        IReadOnlyList<(TextColumn.Block Cells, int FirstRow)> blocks = column.Blocks;
        Work.For(blocks.Count, index => parse(blocks[index].Cells, blocks[index].FirstRow), cancellation);
    }

    /// <summary>A value in quotes, shortened to fit a message.</summary>
    public static string Quote(string value) => value.Length > 60 ? $"'{value[..57]}...'" : $"'{value}'";
}
