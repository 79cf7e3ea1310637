using System.Runtime.CompilerServices;
using MarketMicro.Tapes;
using nietras.SeparatedValues;

namespace MarketMicro.Files;

/// <summary>
/// The rows of delimited text that hold something, as cells without padding, quotes and formula guards.
/// </summary>
internal sealed class DelimitedRows : IDisposable
{
    private readonly GuardedText _text;
    private readonly SepReader _reader;

    // Where a run of blanks is one delimiter: which of the parser's cells are not empty.
    private readonly List<int>? _filled;

    public DelimitedRows(TextReader text, char delimiter, CancellationToken cancellation)
    {
        _text = new GuardedText(text, delimiter, cancellation);
        _filled = delimiter == ' ' ? [] : null;
        try
        {
            _reader = Sep.New(delimiter)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
                .From(_text, leaveOpen: true);
        }
        catch
        {
            _text.Dispose();
            throw;
        }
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
    public int Line { get; private set; }

    public ReadOnlySpan<char> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get => Cell(_reader.Current, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        for (int blanks = 0; _reader.MoveNext(); Limits.CheckBlankLines(++blanks))
        {
            SepReader.Row row = _reader.Current;
            _filled?.Clear();
            for (int index = 0; _filled is not null && index < row.ColCount; index++)
            {
                if (!row[index].Span.IsEmpty)
                {
                    _filled.Add(index);
                }
            }

            // Without a header, the parser gives its first row the line of the second.
            (Count, Line) = (_filled?.Count ?? row.ColCount, Line == 0 && row.RowIndex == 0 ? 1 : row.LineNumberFrom);
            if (Count > 0 && (!Cell(row, 0).IsEmpty || Filled > 0))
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
        SepReader.Row row = _reader.Current;
        for (int index = 0; index < columns.Length; index++)
        {
            columns[index].Add(index < Count ? Cell(row, index) : []);
        }
    }

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> Cell(SepReader.Row row, int index)
    {
        ReadOnlySpan<char> cell = row[_filled?[index] ?? index].Span;
        bool isPlain = cell is [> '\'' and <= '~', ..] and [.., > '"' and <= '~'] && !_text.HidesQuotes;
        return isPlain ? cell : Unwrap(cell);
    }

    // Old DOS programs end a file with Ctrl+Z, and joined files have a byte-order mark inside.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim(" \t\u00A0\u001A\uFEFF");
        if (cell is ['"', .. var quoted, '"'])
        {
            cell = quoted.Contains('"') ? quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : quoted;
        }
        else if (_text.HidesQuotes && cell.Contains(GuardedText.HiddenQuote))
        {
            cell = cell.ToString().Replace(GuardedText.HiddenQuote, '"');
            cell = cell is ['=', '"', .. var literal, '"'] ? literal : cell;
        }

        return FormulaGuard.Remove(cell);
    }
}
