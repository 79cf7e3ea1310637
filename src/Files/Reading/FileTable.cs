using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>A file's cells before any is understood, and where in the file each row stands.</summary>
/// <param name="Number">The number of a row's line, or of the row itself in a format without lines.</param>
internal sealed record FileTable(Tape Cells, Func<int, long> Number)
{
    /// <summary>Without a header, the columns are H1, H2 and so on.</summary>
    public bool HasHeader { get; init; } = true;

    /// <summary>What <see cref="Number"/> counts.</summary>
    public string Unit { get; init; } = "Line";

    /// <summary>Reads the file in whichever format its first bytes show.</summary>
    public static FileTable Read(InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        byte[] head = file.Head(TaqTable.HeadLength);
        return ColumnarTable.Find(head) is { } open
            ? SymbolGroups.Find(file, options, log, cancellation)?.Read()
                ?? Stack([ColumnarTable.Read(file, open, log, cancellation)])
            : DbnTable.Starts(head) ? Stack(DbnTable.Blocks(file, options.Quotes, log, cancellation))
            : TaqTable.Find(head) is { } taq ? Stack(taq.Blocks(file, log, cancellation))
            : TextFile.Read(file, options, log, cancellation);
    }

    /// <summary>The rows that <see cref="Read"/> gives, a block at a time.</summary>
    public static IEnumerable<FileTable> Blocks(
        InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        byte[] head = file.Head(TaqTable.HeadLength);
        return ColumnarTable.Find(head) is { } open
            ? SymbolGroups.Find(file, options, log, cancellation)?.Blocks() ?? Counted(Columnar(open))
            : DbnTable.Starts(head) ? Counted(DbnTable.Blocks(file, options.Quotes, log, cancellation))
            : TaqTable.Find(head) is { } taq ? Counted(taq.Blocks(file, log, cancellation))
            : TextFile.Blocks(file, options, log, cancellation);

        IEnumerable<Tape> Columnar(ColumnarTable.Opener opener)
        {
            using Stream stream = file.OpenSeekable();
            using IColumnarFile columnar = opener(stream, log);
            foreach (Tape block in columnar.ReadBlocks(cancellation))
            {
                yield return block;
            }
        }
    }

    /// <summary>A block of a format without lines, after so many rows.</summary>
    public static FileTable After(long rows, Tape block) => new(block, row => rows + row + 1) { Unit = "Row" };

    /// <summary>One table of the blocks of rows that a format without lines yields.</summary>
    public static FileTable Stack(IEnumerable<Tape> blocks) =>
        After(0, blocks.ToList() is [_, ..] all ? TapeEditing.Concat(all) : TableBuilder.Table([]));

    /// <summary>Names the columns from the left. Further columns keep their names.</summary>
    public FileTable WithHeader(IReadOnlyList<string> header)
    {
        string[] names = ColumnNames.Distinct([.. header.Take(Cells.Named.Count), .. Cells.Columns.Skip(header.Count)]);
        return this with
        {
            Cells = TableBuilder.Table(Cells.Named.Select((column, index) => column with { Name = names[index] })),
            HasHeader = true,
        };
    }

    public FileTable Where(Func<int, bool> keep)
    {
        int[] rows = [.. Enumerable.Range(0, Cells.Count).Where(keep)];
        return this with { Cells = Cells.Take(rows), Number = Through(Number, rows) };

        static Func<int, long> Through(Func<int, long> number, int[] rows) => row => number(rows[row]);
    }

    /// <summary>The words in the first of these columns that the table has, in capitals.</summary>
    public LabelColumn? Words(params IEnumerable<string> names) =>
        new ColumnRecognition(Cells.Columns).First(names) is { } name
            && LabelCells.Labels(Cells.Find(name)!.ToText()) is var words
            ? new LabelColumn(words.Values, [.. words.Labels.Select(word => word.ToUpperInvariant())])
            : null;

    private static IEnumerable<FileTable> Counted(IEnumerable<Tape> blocks)
    {
        long rows = 0;
        foreach (Tape block in blocks)
        {
            yield return After(rows, block);
            rows += block.Count;
        }
    }
}
