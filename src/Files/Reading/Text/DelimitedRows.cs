using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>The rows of a chunk that hold something, as cells without padding, quotes and formula guards.</summary>
internal sealed class DelimitedRows
{
    private readonly byte[] _text;
    private readonly int _length;
    private readonly byte _delimiter;
    private (int Start, int Length)[] _cells = new (int, int)[2 * TextChunk.Slack];
    private int _next;
    private long _nextLine;

    public DelimitedRows(TextChunk chunk, char delimiter)
    {
        _text = chunk.Bytes;
        _length = chunk.Length;
        _nextLine = chunk.FirstLine;
        _delimiter = (byte)delimiter;
        _text[_length] = (byte)'\n';
    }

    public int Count { get; private set; }

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Filled
    {
        get
        {
            int count = Count;
            while (count > 0 && this[count - 1].IsEmpty)
            {
                count--;
            }

            return count;
        }
    }

    /// <summary>The line on which the row starts, from 1.</summary>
    public long Line { get; private set; }

    /// <summary>How many rows without anything the last move passed.</summary>
    public int Blanks { get; private set; }

    public ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            (int start, int length) = _cells[index];
            var cell = new ReadOnlySpan<byte>(_text, start, length);
            return IsPlain(cell) ? cell : Unwrap(cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        for (Blanks = 0; _next < _length; Blanks++)
        {
            Split();
            if (Count > 0 && (!this[0].IsEmpty || Filled > 0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds a cell to each column, an empty one where the row has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(TextColumnBuilder[] columns)
    {
        for (int index = 0; index < columns.Length; index++)
        {
            (int start, int length) = index < Count ? _cells[index] : default;
            ReadOnlySpan<byte> text = _text.AsSpan(start);
            if (IsPlain(text[..length]))
            {
                columns[index].AddStart(text, length);
            }
            else
            {
                columns[index].Add(Unwrap(text[..length]));
            }
        }
    }

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(index => Encoding.UTF8.GetString(this[index]))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(ReadOnlySpan<byte> cell) =>
        cell is [] or ([> (byte)'\'' and <= (byte)'~', ..] and [.., > (byte)'"' and <= (byte)'~']);

    /// <summary>Old DOS programs end a file with Ctrl+Z, and joined files have a byte-order mark inside.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        while (cell is [(byte)' ' or (byte)'\t' or 0x1A, ..] or [0xC2, 0xA0, ..] or [0xEF, 0xBB, 0xBF, ..])
        {
            cell = cell[(cell[0] switch { 0xEF => 3, 0xC2 => 2, _ => 1 })..];
        }

        while (cell is [.., (byte)' ' or (byte)'\t' or 0x1A] or [.., 0xC2, 0xA0] or [.., 0xEF, 0xBB, 0xBF])
        {
            cell = cell[..^(cell[^1] switch { 0xBF => 3, 0xA0 => 2, _ => 1 })];
        }

        return cell;
    }

    /// <summary>Finds the cells of the next row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split()
    {
        ReadOnlySpan<byte> text = _text;
        var quoting = new Quoting(_delimiter);
        int start = _next;
        int count = 0;
        Line = _nextLine++;
        for (int window = start; window <= _length; window += Vector256<byte>.Count)
        {
            if (_cells.Length - count < Vector256<byte>.Count)
            {
                Array.Resize(ref _cells, 2 * _cells.Length);
            }

            for (uint marks = Marks(text[window..]); marks != 0; marks &= marks - 1)
            {
                int at = window + BitOperations.TrailingZeroCount(marks);
                byte mark = text[at];
                if (mark == '"')
                {
                    quoting.Meet(text, at);
                }
                else if (quoting.IsOpen)
                {
                    _nextLine += mark == '\r' || (mark == '\n' && text[at - 1] != '\r') ? 1 : 0;
                    if (at == _length)
                    {
                        throw Unending();
                    }
                }
                else
                {
                    // A run of blanks is one delimiter.
                    _cells[count] = (start, at - start);
                    count += _delimiter != ' ' || at > start ? 1 : 0;
                    start = at + 1;
                    if (mark != _delimiter)
                    {
                        Count = count;
                        _next = at - _next > Limits.LineLength ? throw Unending()
                            : mark == '\r' && text[start] == '\n' ? start + 1
                            : start;
                        return;
                    }
                }
            }
        }
    }

    /// <summary>A bit for each delimiter, quote and line break among the first bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint Marks(ReadOnlySpan<byte> text)
    {
        var bytes = Vector256.Create(text);
        return (Vector256.Equals(bytes, Vector256.Create(_delimiter))
            | Vector256.Equals(bytes, Vector256.Create((byte)'"'))
            | Vector256.Equals(bytes, Vector256.Create((byte)'\n'))
            | Vector256.Equals(bytes, Vector256.Create((byte)'\r'))).ExtractMostSignificantBits();
    }

    /// <summary>Why the row does not end within the limit, or within the text.</summary>
    private Exception Unending()
    {
        ReadOnlySpan<byte> row = _text.AsSpan(_next, Math.Min(_length - _next, Limits.LineLength + 1));
        long last = Line + TextChunk.CountLineBreaks(row);
        int quote = Quoting.After(row, _delimiter).OpenedAt;
        long opened = quote < 0 ? last : Line + TextChunk.CountLineBreaks(row[..quote]);
        return opened < last || row.Length <= Limits.LineLength
            ? new InvalidDataException($"A quote on line {opened} is never closed")
            : Limits.LongLine(last);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Unwrap(ReadOnlySpan<byte> written)
    {
        ReadOnlySpan<byte> cell = Trim(written);
        if (cell is [(byte)'"', .. var quoted, (byte)'"'])
        {
            cell = written[0] == '"' && !quoted.Contains((byte)'"') ? quoted
                : Quoting.After(written, _delimiter).HasStray ? cell
                : Encoding.UTF8.GetBytes(
                    Encoding.UTF8.GetString(quoted).Replace("\"\"", "\"", StringComparison.Ordinal));
        }
        else if (cell is [(byte)'=', (byte)'"', .. var literal, (byte)'"'])
        {
            cell = literal;
        }

        return FormulaGuard.Remove(cell);
    }
}
