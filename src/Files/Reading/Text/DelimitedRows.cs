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

    public int Count => _filled?.Count ?? _reader.Current.ColCount;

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
    /// <remarks>Without a header, the parser gives its first row the number of the second.</remarks>
    public int Line => _reader.Current.RowIndex == 0 ? 1 : _reader.Current.LineNumberFrom;

    public ReadOnlySpan<char> this[int index] => _reader.Current[_filled?[index] ?? index].Span switch
    {
        [> '\'' and not '=' and <= '~', ..] and [.., > '"' and <= '~'] and var plain when !_text.HidesQuotes => plain,
        var cell => Unwrap(cell),
    };

    public bool MoveNext()
    {
        while (_reader.MoveNext())
        {
            _filled?.Clear();
            for (int index = 0; _filled is not null && index < _reader.Current.ColCount; index++)
            {
                if (!_reader.Current[index].Span.IsEmpty)
                {
                    _filled.Add(index);
                }
            }

            if (Count > 0 && (!this[0].IsEmpty || Filled > 0))
            {
                return true;
            }
        }

        return false;
    }

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(index => this[index].ToString())];

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    // Old DOS programs end a file with Ctrl+Z, and joined files have a byte-order mark inside.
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
