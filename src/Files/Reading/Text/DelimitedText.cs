using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Reads delimited text into columns of cells, leaving out and logging the rows of the wrong width.</summary>
internal sealed class DelimitedText(Dialect dialect, string path, ReadLog log)
{
    private readonly TextColumnBuilder[] _columns = [.. dialect.Header.Select(_ => new TextColumnBuilder())];

    // A row's line is its index plus a shift, which changes only after lines that are not rows.
    private readonly List<int> _shiftRows = [];
    private readonly List<int> _shifts = [];

    private readonly MemoryAllowance _memory = new();
    private int _count;
    private int _shortRows;
    private bool _lastIsShort;

    public static FileTable Read(
        Func<TextReader> open, string path, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        if (Dialect.Detect(open, options, cancellation) is not { } dialect)
        {
            return new FileTable(TableBuilder.Table([]), row => row);
        }

        string delimiter = dialect.Delimiter switch { '\t' => "a tab", ' ' => "blanks", var mark => $"'{mark}'" };
        log.Note($"The delimiter is {delimiter}, and the rows start on line {dialect.FirstLine}.");
        using var rows = new DelimitedRows(open(), dialect.Delimiter, cancellation);
        return new DelimitedText(dialect, path, log).Read(rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FileTable Read(DelimitedRows rows)
    {
        string[] names = ColumnNames.Distinct(dialect.Header);
        while (rows.MoveNext())
        {
            if (rows.Line >= dialect.FirstLine && !RepeatsHeader(rows)
                && (rows.Count == _columns.Length || MayDiffer(rows)))
            {
                Add(rows);
            }
        }

        IEnumerable<NamedColumn> columns = _columns
            .Select((cells, index) => new NamedColumn(names[index], cells.Build()))
            .Where((column, index) =>
                !dialect.HasHeader || dialect.Header[index] != "" || !IsEmpty((TextColumn)column.Values));
        var table = new FileTable(TableBuilder.Table(columns), Lines([.. _shiftRows], [.. _shifts]))
        {
            HasHeader = dialect.HasHeader,
        };
        if (_lastIsShort && _shortRows == 1)
        {
            Reject(table.Number(_count - 1), "is the last and has too few cells, so the file may be cut off");
            return table.Where(row => row < _count - 1);
        }

        return table;
    }

    private static Func<int, long> Lines(int[] shiftRows, int[] shifts) =>
        row => row + shifts[Array.BinarySearch(shiftRows, row) is var at && at >= 0 ? at : ~at - 1];

    private static bool IsEmpty(TextColumn cells) =>
        Enumerable.Range(0, cells.Count).All(row => cells.Cell(row).IsEmpty);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(DelimitedRows rows)
    {
        rows.AddTo(_columns);
        if (_count == 0 || rows.Line - _count != _shifts[^1])
        {
            _shiftRows.Add(_count);
            _shifts.Add(rows.Line - _count);
        }

        _lastIsShort = rows.Count < _columns.Length && dialect.Header[rows.Count] != "";
        _shortRows += _lastIsShort ? 1 : 0;
        _memory.Check(++_count);
    }

    /// <summary>Files that were joined end to end have their header more than once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RepeatsHeader(DelimitedRows rows) =>
        rows[0] is var first && first.Length == dialect.Header[0].Length && first.SequenceEqual(dialect.Header[0])
        && rows.Cells().SequenceEqual(dialect.Header);

    private bool MayDiffer(DelimitedRows rows)
    {
        if (rows[0] is ['#', ..] or "```")
        {
            return false;
        }

        bool fits = rows.Count >= dialect.Needed && rows.Filled <= _columns.Length;
        if (!fits)
        {
            Reject(rows.Line, $"has {rows.Count} {(rows.Count == 1 ? "cell" : "cells")} instead of {_columns.Length}");
        }

        return fits;
    }

    private void Reject(long line, string problem) => log.RejectLine(line, path, problem);
}
