using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The short cut for the chunks that large files consist of: rows of one width, with no quote, padding or header among
/// them. All cells are found first, and then copied a column at a time. Any other chunk is for
/// <see cref="DelimitedRows"/>, which would read these the same.
/// </summary>
internal static class EvenRows
{
    /// <returns>Null unless the rows are even.</returns>
    public static TextColumn[]? Split(TextChunk chunk, Dialect dialect)
    {
        ReadOnlySpan<byte> text = chunk.Bytes.AsSpan(0, chunk.Length);
        if (dialect.Delimiter == ' ' || chunk.FirstLine < dialect.FirstLine || text is not [_, .., (byte)'\n'])
        {
            return null;
        }

        int[] starts = ArrayPool<int>.Shared.Rent(text.Length + TextChunk.Slack);
        try
        {
            // CR LF ends the last cell and an empty one.
            int breakLength = text[^2] == '\r' ? 2 : 1;
            int width = dialect.Header.Length + breakLength - 1;
            (int cells, int breaks) = FindStarts(chunk, (byte)dialect.Delimiter, starts);
            int rows = cells / width;
            return rows > 0 && cells == rows * width && breaks == rows * breakLength
                && AreRows(text, starts.AsSpan(0, cells + 1), width, breakLength, FirstName(dialect))
                ? [.. dialect.Header.Select((_, column) => Copy(chunk.Bytes, starts.AsSpan(column), width, rows))]
                : null;
        }
        finally
        {
            ArrayPool<int>.Shared.Return(starts);
        }
    }

    private static byte[] FirstName(Dialect dialect) => Encoding.UTF8.GetBytes(dialect.Header[0]);

    /// <summary>Notes where each cell starts, and then where the text ends.</summary>
    /// <returns>The numbers of cells and of line-break bytes, or zeros if a cell may need unwrapping.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Cells, int Breaks) FindStarts(TextChunk chunk, byte delimiter, Span<int> starts)
    {
        ReadOnlySpan<byte> text = chunk.Bytes;
        int cells = 0;
        int allBreaks = 0;
        uint afterMark = 1;
        uint afterOdd = 0;
        starts[0] = 0;
        for (int window = 0, length = chunk.Length; window < length; window += Vector256<byte>.Count)
        {
            var bytes = Vector256.Create(text[window..]);
            uint inside = length - window < Vector256<byte>.Count ? (1u << (length - window)) - 1 : uint.MaxValue;
            uint breaks = inside & (Find(bytes, (byte)'\n') | Find(bytes, (byte)'\r'));
            uint marks = breaks | (inside & Find(bytes, delimiter));

            // As signed bytes, all that is not ASCII lies below the apostrophe too.
            uint odd = inside & ~marks
                & Vector256.LessThanOrEqual(bytes.AsSByte(), Vector256.Create((sbyte)'\''))
                    .ExtractMostSignificantBits();
            if (((odd & ((marks << 1) | afterMark | Find(bytes, (byte)'"'))) | (marks & ((odd << 1) | afterOdd))) != 0)
            {
                return default;
            }

            afterMark = marks >> 31;
            afterOdd = odd >> 31;
            allBreaks += BitOperations.PopCount(breaks);

            // Writing four at a time, needed or not, spares the processor most of its wrong guesses.
            int found = cells + BitOperations.PopCount(marks);
            do
            {
                Span<int> next = starts.Slice(cells + 1, 4);
                next[0] = window + Take(ref marks);
                next[1] = window + Take(ref marks);
                next[2] = window + Take(ref marks);
                next[3] = window + Take(ref marks);
                cells += 4;
            }
            while (marks != 0);
            cells = found;
        }

        return (cells, allBreaks);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static uint Find(Vector256<byte> bytes, byte wanted) =>
            Vector256.Equals(bytes, Vector256.Create(wanted)).ExtractMostSignificantBits();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Take(ref uint marks)
        {
            int after = BitOperations.TrailingZeroCount(marks) + 1;
            marks &= marks - 1;
            return after;
        }
    }

    /// <summary>Whether each so many cells are a line that is not blank, too long, or perhaps a header.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreRows(
        ReadOnlySpan<byte> text, ReadOnlySpan<int> starts, int width, int breakLength, ReadOnlySpan<byte> firstName)
    {
        for (int cell = 0; cell + width < starts.Length; cell += width)
        {
            int start = starts[cell];
            int end = starts[cell + width];
            if (end - start == width || end - start > Limits.LineLength
                || text[end - 1] != '\n' || (breakLength == 2 && text[end - 2] != '\r')
                || (starts[cell + 1] - start - 1 == firstName.Length && text[start..].StartsWith(firstName)))
            {
                return false;
            }
        }

        return true;
    }

    /// <param name="starts">From the column's first cell on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TextColumn Copy(ReadOnlySpan<byte> text, ReadOnlySpan<int> starts, int width, int rows)
    {
        int[] ends = TextColumn.Block.Allocate<int>(rows);
        int total = 0;
        for (int row = 0, cell = 0; row < ends.Length; row++, cell += width)
        {
            ends[row] = total += starts[cell + 1] - starts[cell] - 1;
        }

        byte[] bytes = TextColumn.Block.Allocate<byte>(total);
        for (int row = 0, cell = 0, at = 0; row < ends.Length; at = ends[row++], cell += width)
        {
            // The chunk's slack makes room for a whole vector, which is faster to copy than a short cell.
            if (ends[row] - at <= Vector256<byte>.Count && at + Vector256<byte>.Count <= total)
            {
                Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(text), (nuint)starts[cell])
                    .StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(bytes), (nuint)at);
            }
            else
            {
                text.Slice(starts[cell], ends[row] - at).CopyTo(bytes.AsSpan(at));
            }
        }

        return new TextColumn([new TextColumn.Block(bytes, ends)]);
    }
}
