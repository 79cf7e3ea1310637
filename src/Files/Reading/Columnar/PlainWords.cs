using System.Runtime.CompilerServices;
using System.Text;
using Apache.Arrow;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads words such as symbols as labels, without spelling them out for each row. That holds only for words which need
/// no trimming and can be no number or time, so that reading them as text would come to the same.
/// </summary>
internal static class PlainWords
{
    private const int Longest = 32;

    // With its length, such a word fits into 128 bits.
    private const int LongestKey = 15;

    // More than this are identifiers, which text holds better.
    private const int Most = 1 << 16;

    /// <returns>Null unless the words are plain and distinct.</returns>
    public static LabelColumn? From(TextColumn words, int[] codes)
    {
        IEnumerable<int> all = Enumerable.Range(0, words.Count);
        return words.Count <= Most && all.All(word => IsPlain(words.Cell(word)))
            && LabelColumn.From(all.Select(words.GetString)).Labels is var labels && labels.Count == words.Count
            ? new LabelColumn(codes, labels)
            : null;
    }

    /// <returns>Null unless each cell is null, or a short plain word.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LabelColumn? From(BinaryArray cells)
    {
        ReadOnlySpan<int> offsets = cells.ValueOffsets;
        ReadOnlySpan<byte> bytes = cells.Values;
        bool hasNulls = cells.NullCount > 0;
        int[] codes = GC.AllocateUninitializedArray<int>(cells.Length);
        Dictionary<UInt128, int> known = [];
        List<string> labels = [];
        UInt128 previous = UInt128.MaxValue;
        for (int row = 0, code = 0; row < codes.Length; row++)
        {
            if (hasNulls && cells.IsNull(row))
            {
                codes[row] = LabelColumn.Missing;
                continue;
            }

            ReadOnlySpan<byte> cell = bytes[offsets[row]..offsets[row + 1]];
            if (cell.Length > LongestKey)
            {
                return null;
            }

            UInt128 key = Key(cell);
            if (key != previous && !known.TryGetValue(key, out code))
            {
                if (!IsPlain(cell) || labels.Count == Most)
                {
                    return null;
                }

                known[key] = code = labels.Count;
                labels.Add(Encoding.ASCII.GetString(cell));
            }

            previous = key;
            codes[row] = code;
        }

        return new LabelColumn(codes, labels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UInt128 Key(ReadOnlySpan<byte> cell)
    {
        ulong high = 0;
        ulong low = (ulong)cell.Length;
        foreach (byte letter in cell)
        {
            high = (high << 8) | (low >> 56);
            low = (low << 8) | letter;
        }

        return new UInt128(high, low);
    }

    private static bool IsPlain(ReadOnlySpan<byte> text) =>
        text.Length is > 0 and <= Longest && char.IsAsciiLetter((char)text[0])
        && !text.ContainsAnyExceptInRange((byte)'!', (byte)'~');
}
