using System.Collections.Concurrent;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads delimited text into columns of cells on all cores, leaving out and logging the rows of the wrong width.
/// </summary>
internal sealed record DelimitedText(
    EncodedText Text, Dialect Dialect, string Path, int BlockBytes, CancellationToken Cancellation)
{
    /// <returns>Null for a file with nothing in it.</returns>
    public static DelimitedText? Open(
        EncodedText text, string path, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        if (Dialect.Detect(text, options, cancellation) is not { } dialect)
        {
            return null;
        }

        string delimiter = dialect.Delimiter switch { '\t' => "a tab", ' ' => "blanks", var mark => $"'{mark}'" };
        log.Note($"The delimiter is {delimiter}, and the rows start on line {dialect.FirstLine}.");
        return new DelimitedText(text, dialect, path, options.BlockBytes, cancellation);
    }

    public FileTable Read(ReadLog log)
    {
        var memory = new MemoryAllowance();
        var lines = new LineNumbers();
        var blocks = new List<DelimitedBlock>();
        foreach (DelimitedBlock block in Parse(log))
        {
            blocks.Add(block);
            lines.Add(block.Lines);
            memory.Measure(lines.Count);
        }

        TextColumn[] columns =
            [.. Dialect.Header.Select((_, index) => TextColumn.Join(blocks.Select(block => block.Columns[index])))];
        FileTable table = Table(columns, lines, Padding(blocks));
        return blocks is [.., { LastIsShort: true }] && blocks.Sum(block => block.ShortRows) == 1
            ? WithoutLast(table, log)
            : table;
    }

    /// <summary>The rows of <see cref="Read"/>, a block at a time.</summary>
    public IEnumerable<FileTable> Blocks(ReadLog log)
    {
        List<int> padding = Padding(Parse(new ReadLog()));
        long shortRows = 0;
        FileTable? maybeCut = null;
        foreach (DelimitedBlock block in Parse(log))
        {
            if (maybeCut is not null)
            {
                yield return maybeCut;
            }

            FileTable table = Table(block.Columns, block.Lines, padding);
            shortRows += block.ShortRows;
            maybeCut = block.LastIsShort && shortRows == 1 ? table : null;
            if (maybeCut is null)
            {
                yield return table;
            }
        }

        if (maybeCut is not null && WithoutLast(maybeCut, log) is { Cells.Count: > 0 } rest)
        {
            yield return rest;
        }
    }

    /// <summary>The blocks that have rows, in order.</summary>
    private IEnumerable<DelimitedBlock> Parse(ReadLog log)
    {
        var spares = new ConcurrentBag<TextColumnBuilder[]>();
        int blanks = 0;
        foreach (DelimitedBlock block in Work.Ahead(
            TextChunk.Cut(Text, Dialect.Delimiter, BlockBytes, Cancellation), ParseChunk))
        {
            Limits.CheckBlankLines(blanks += block.BlanksBefore);
            blanks = block.BlanksAfter ?? blanks;
            foreach ((long line, int cells) in block.Misfits)
            {
                log.RejectLine(
                    line, Path, $"has {cells} {(cells == 1 ? "cell" : "cells")} instead of {Dialect.Header.Length}");
            }

            if (block.Lines.Count > 0)
            {
                yield return block;
            }
        }

        DelimitedBlock ParseChunk(TextChunk chunk)
        {
            using (chunk)
            {
                TextColumnBuilder[] columns = spares.TryTake(out TextColumnBuilder[]? spare)
                    ? spare
                    : Array.ConvertAll(Dialect.Header, _ => new TextColumnBuilder());
                var block = DelimitedBlock.Parse(chunk, Dialect, columns);
                spares.Add(columns);
                return block;
            }
        }
    }

    /// <summary>The columns that have neither a name nor a value. It reads no more blocks than it must.</summary>
    private List<int> Padding(IEnumerable<DelimitedBlock> blocks)
    {
        List<int> padding = Dialect.HasHeader
            ? [.. Enumerable.Range(0, Dialect.Header.Length).Where(index => Dialect.Header[index] == "")]
            : [];
        using IEnumerator<DelimitedBlock> block = blocks.GetEnumerator();
        while (padding.Count > 0 && block.MoveNext())
        {
            padding.RemoveAll(index => !block.Current.Columns[index].IsBlank);
        }

        return padding;
    }

    private FileTable Table(TextColumn[] columns, LineNumbers lines, List<int> padding) => new(
        TableBuilder.Table(ColumnNames.Distinct(Dialect.Header)
            .Select((name, index) => new NamedColumn(name, columns[index]))
            .Where((_, index) => !padding.Contains(index))),
        lines.Of)
    {
        HasHeader = Dialect.HasHeader,
    };

    private FileTable WithoutLast(FileTable table, ReadLog log)
    {
        int last = table.Cells.Count - 1;
        log.RejectLine(table.Number(last), Path, "is the last and has too few cells, so the file may be cut off");
        return table.Where(row => row < last);
    }
}
