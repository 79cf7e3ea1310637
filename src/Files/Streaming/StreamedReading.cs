using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads a file of any size in two passes. The first learns how it writes its cells and how its rows are ordered. The
/// second gathers the cells of whole symbol-days, which are then read as a small file would be, so that every rule
/// that spans rows sees all those that concern it.
/// </summary>
internal sealed class StreamedReading(
    InputFile file, ImportOptions options, PartSizes sizes, CancellationToken cancellation)
{
    /// <summary>The least that a cell takes, as text and as a value, while its part is read.</summary>
    private const int BytesPerCell = 24;

    private LayoutRule? _rule;
    private bool _wholeSymbols;
    private long _rows;
    private long _done;

    public double? Share => _done == 0 ? null : _done / ((HasSpilled ? 2.0 : 1) * _rows);

    public bool HasSpilled { get; private set; }

    public static FaultException TooLarge() => new(
        Fault.LimitExceeded,
        $"One of its parts is too large to hold in the {MemoryAllowance.Available >> 20} MiB of memory that there are. "
        + "A part has at least one symbol's day, and all its days where they depend on each other, as in an order "
        + "book.");

    /// <param name="readWhole">Reads a file that is one part anyway.</param>
    public IEnumerable<FilePart> Parts(Func<ReadLog, Tape?> readWhole)
    {
        var log = new ReadLog();
        if (Examine(log) is not { } findings)
        {
            yield return new FilePart(readWhole(log), log);
            yield break;
        }

        List<long>? cuts = findings.Survey.Cuts();
        HasSpilled = cuts is null;
        log.Note(HasSpilled
            ? $"The {_rows} rows are not sorted by symbol or by day, and are regrouped in '{Path.GetTempPath()}'."
            : $"The {_rows} rows are read in parts as they stand.");
        yield return new FilePart(null, log);

        SymbolDays days = DaysBy(findings.Habits);
        var agreement = new PartAgreement(file.Path, _wholeSymbols);
        Tape columns = findings.Sample.Cells.Take([]);
        foreach (Tape rows in cuts is null ? Regroup(days, columns.Named.Count) : Cut(cuts, columns.Named.Count))
        {
            _done += rows.Count;
            yield return Read(rows, findings, agreement);
        }

        if (agreement.IsEmpty)
        {
            log = new ReadLog();
            log.Warn(TapeImport.NoneAmongRows(file, options));
            yield return new FilePart(null, log);
        }
    }

    private static void CheckRoom(long rows, int columns)
    {
        if (rows > Array.MaxLength || rows * columns * BytesPerCell > MemoryAllowance.Available)
        {
            throw TooLarge();
        }
    }

    private FilePart Read(Tape rows, Findings findings, PartAgreement agreement)
    {
        // Lines of JSON may lack some of the file's columns.
        FileTable table = NumberedRows.Table(rows, findings.Sample);
        if (!rows.Columns.SequenceEqual(findings.Sample.Cells.Columns))
        {
            table = table with { Cells = TapeEditing.Concat([findings.Sample.Cells.Take([]), table.Cells]) };
        }

        var log = new ReadLog();
        var reading = new TableReading(file, _rule, options, log, cancellation)
        {
            Habits = findings.Habits,
            Types = findings.Types,
        };
        Tape? tape = reading.Read(table);
        if (tape is not null)
        {
            agreement.Check(tape, reading, log);
        }

        return new FilePart(tape, log);
    }

    /// <returns>Null for a file that is no more than one part.</returns>
    private Findings? Examine(ReadLog log)
    {
        if (Head() is not { } head)
        {
            return null;
        }

        // A vendor that keeps events and the book in two files has a pair of them for each symbol's day.
        _rule = KnownLayouts.Find(head, file.Name, options);
        if (_rule?.Pair is not null)
        {
            return null;
        }

        TableReading trial = Trial();
        head = trial.Name(head);
        _wholeSymbols = Attempt(() => trial.Read(head)) is not null && trial.Carried is not null;

        // The first rows nearly always show the file's habits. Where they do not, the pass is repeated.
        Habits? guess = Attempt(() => new Habits(head.Cells, trial.CellOptions(head), new ReadLog()));
        (FileTable sample, Survey? survey, TypeCensus? types) = Scan(head, guess, log);
        var habits = new Habits(sample.Cells, trial.CellOptions(sample), log);
        if (guess?.AgreeWith(habits) != true)
        {
            (_, survey, types) = Scan(head, habits, new ReadLog());
        }

        return new Findings(sample, habits, survey!, types!);

        static T? Attempt<T>(Func<T?> judge)
            where T : class
        {
            try
            {
                return judge();
            }
            catch (FaultException)
            {
                // The whole file may settle it, and otherwise will say the same.
                return null;
            }
        }
    }

    /// <summary>The first rows, or null if the file has too few to be worth parting.</summary>
    private FileTable? Head()
    {
        const int HeadRows = 1 << 14;
        List<FileTable> blocks = [];
        long cells = 0;
        foreach (FileTable block in FileTable.Blocks(file, options, new ReadLog(), cancellation))
        {
            blocks.Add(block);
            cells += (long)block.Cells.Count * block.Cells.Named.Count;
            if (cells > sizes.PartCells && blocks.Sum(one => one.Cells.Count) >= HeadRows)
            {
                break;
            }
        }

        if (cells <= sizes.PartCells)
        {
            return null;
        }

        Tape first = TapeEditing.Concat(blocks.ConvertAll(one => one.Cells)).Where(row => row < HeadRows);
        return FileTable.After(0, first) with { HasHeader = blocks[0].HasHeader, Unit = blocks[0].Unit };
    }

    private (FileTable Sample, Survey? Survey, TypeCensus? Types) Scan(FileTable head, Habits? habits, ReadLog log)
    {
        var sample = new EvenSample();
        Survey? survey = habits is null ? null : new Survey(DaysBy(habits), sizes, head.Cells.Named.Count);
        TypeCensus? types = habits is null ? null : new TypeCensus(habits.DecimalMark, cancellation);
        _rows = 0;
        foreach (Tape block in Blocks(log).Select(table => table.Cells))
        {
            sample.Add(block);
            survey?.Add(block);
            types?.Add(block);
            _rows += block.Count;
        }

        return (head with { Cells = sample.Rows }, survey, types);
    }

    private IEnumerable<Tape> Cut(List<long> cuts, int columns)
    {
        CheckRoom(cuts.Prepend(0).Zip(cuts, (start, end) => end - start).Max(), columns);
        var ends = new Queue<long>(cuts);
        List<Tape> held = [];
        long passed = 0;
        foreach (Tape block in Again())
        {
            for (int start = 0, count; start < block.Count; start += count)
            {
                count = (int)Math.Min(block.Count - start, ends.Peek() - passed);
                held.Add(block.Take([.. Enumerable.Range(start, count)]));
                passed += count;
                if (passed == ends.Peek())
                {
                    ends.Dequeue();
                    Tape part = TapeEditing.Concat(held);
                    held.Clear();
                    yield return part;
                }
            }
        }
    }

    private IEnumerable<Tape> Regroup(SymbolDays days, int columns)
    {
        using var regrouping = new Regrouping(days, sizes, columns, cancellation);
        foreach (Tape block in Again())
        {
            regrouping.Add(block);
            _done += block.Count;
        }

        IEnumerable<Tape> parts = regrouping.Parts();
        CheckRoom(regrouping.LargestPart, columns);
        foreach (Tape part in parts)
        {
            yield return part;
        }
    }

    /// <summary>The numbered rows that the first pass saw. A recorder may have added others since.</summary>
    private IEnumerable<Tape> Again()
    {
        long left = _rows;
        foreach (FileTable block in Blocks(new ReadLog()))
        {
            yield return NumberedRows.Of(block.Cells.Count > left ? block.Where(row => row < left) : block);
            left -= block.Cells.Count;
            if (left <= 0)
            {
                yield break;
            }
        }

        throw new IOException("It became shorter while it was being read");
    }

    /// <summary>The blocks that have rows, with their columns named, and without the vendor's closing line.</summary>
    private IEnumerable<FileTable> Blocks(ReadLog log) => FileTable.Blocks(file, options, log, cancellation)
        .Where(block => block.Cells.Count > 0)
        .Select(Trial().Name)
        .Select(block => _rule?.WithoutTrailer(block) ?? block);

    private SymbolDays DaysBy(Habits habits) => new(habits, _rule, _wholeSymbols, cancellation);

    /// <summary>A reading that reports to nobody.</summary>
    private TableReading Trial() => new(file, _rule, options, new ReadLog(), cancellation);

    private sealed record Findings(FileTable Sample, Habits Habits, Survey Survey, TypeCensus Types);
}
