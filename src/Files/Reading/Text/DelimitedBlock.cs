using System.Runtime.CompilerServices;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>One chunk of delimited text as columns of cells, with all that the file's reader must know of it.</summary>
internal sealed class DelimitedBlock
{
    private readonly Dialect _dialect;

    private DelimitedBlock(Dialect dialect) => _dialect = dialect;

    public TextColumn[] Columns { get; private set; } = [];

    public LineNumbers Lines { get; } = new();

    /// <summary>The lines that are left out because of their width.</summary>
    public List<(long Line, int Cells)> Misfits { get; } = [];

    /// <summary>The rows that end before a named column.</summary>
    public int ShortRows { get; private set; }

    public bool LastIsShort { get; private set; }

    /// <summary>The blank rows at the start.</summary>
    public int BlanksBefore { get; private set; }

    /// <summary>The blank rows at the end, or null if there is nothing else.</summary>
    public int? BlanksAfter { get; private set; }

    /// <param name="columns">Empty builders, which are left empty.</param>
    public static DelimitedBlock Parse(TextChunk chunk, Dialect dialect, TextColumnBuilder[] columns)
    {
        var block = new DelimitedBlock(dialect);
        if (EvenRows.Split(chunk, dialect) is { } even)
        {
            block.Columns = even;
            block.Lines.Add(chunk.FirstLine, even[0].Count);
            block.BlanksAfter = 0;
            return block;
        }

        block.Read(new DelimitedRows(chunk, dialect.Delimiter), columns);
        block.Columns = Array.ConvertAll(columns, column => column.Drain());
        return block;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Read(DelimitedRows rows, TextColumnBuilder[] columns)
    {
        var memory = new MemoryAllowance();
        byte[] firstName = Encoding.UTF8.GetBytes(_dialect.Header[0]);
        bool any = rows.MoveNext();
        BlanksBefore = rows.Blanks;
        for (bool more = any; more; more = rows.MoveNext())
        {
            // Files that were joined end to end have their header more than once.
            if (rows.Line < _dialect.FirstLine || (rows[0].SequenceEqual(firstName) && IsHeader(rows))
                || (rows.Count != columns.Length && !MayDiffer(rows)))
            {
                continue;
            }

            rows.AddTo(columns);
            Lines.Add(rows.Line);
            LastIsShort = rows.Count < columns.Length && _dialect.Header[rows.Count] != "";
            ShortRows += LastIsShort ? 1 : 0;
            memory.Check(Lines.Count);
        }

        BlanksAfter = any ? rows.Blanks : null;
    }

    private bool IsHeader(DelimitedRows rows) => rows.Cells().SequenceEqual(_dialect.Header);

    private bool MayDiffer(DelimitedRows rows)
    {
        if (rows[0] is [(byte)'#', ..] || rows[0].SequenceEqual("```"u8))
        {
            return false;
        }

        bool fits = rows.Count >= _dialect.Needed && rows.Filled <= _dialect.Header.Length;
        if (!fits)
        {
            Misfits.Add((rows.Line, rows.Count));
        }

        return fits;
    }
}
