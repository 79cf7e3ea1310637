using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>
/// A command whose input is rows or tapes. It gets them as tapes either way, each of one instrument or market.
/// </summary>
public abstract class TapeCmdlet : ReadingCmdlet
{
    private readonly SymbolSpellings _spellings = new();
    private RowGatherer _rows = new();
    private Batch? _batch;
    private bool _hasForeignRows;

    private protected TapeCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected abstract Needs Needs { get; }

    private protected virtual Reach Scope => Reach.WholeDays;

    /// <summary>Whether results may stand in for rows, as they may where any column of numbers will do.</summary>
    private protected virtual bool TakesResults => Needs.Numbers.Count > 0;

    /// <summary>Whether the user turned the symbols off, which asks for all input to count as one instrument.</summary>
    private protected bool IsPooled => Options.Columns.GetValueOrDefault(Field.Symbol) is [];

    private Backlog Backlog => field ??= new Backlog(Scope, IsPooled);

    /// <summary>Does the command's work on a tape that meets its needs and has at least one row.</summary>
    private protected abstract void Process(Tape tape);

    /// <summary>
    /// The rows of a batch that are to be processed at a time. By default, and where this is null, they all are.
    /// </summary>
    private protected virtual IEnumerable<int[]?> Portions(Tape batch) => [null];

    /// <summary>Takes an object that is not a tape. By default all of them become tapes at the end.</summary>
    private protected virtual void AddRow(PSObject row) => _rows.Add(row);

    /// <summary>Takes a tape as it came. By default it is read, and joins those that it continues.</summary>
    private protected virtual void AddTape(Tape tape)
    {
        Hold(Read(tape, Needs), places: null);
        Advance(isLast: false);
    }

    /// <summary>Gives a tape that was just read what the command's parameters say about it.</summary>
    private protected virtual Tape Adopt(Tape tape) => tape;

    /// <summary>Runs after the last tape.</summary>
    private protected virtual void Finish()
    {
    }

    private protected sealed override void Receive() => Accept(InputObject, AddRow, AddTape);

    private protected sealed override void End()
    {
        foreach ((Tape rows, int[] places) in Gather(_rows, table => Read(table, Needs)))
        {
            Hold(rows, places);
        }

        _rows = new RowGatherer();
        InstrumentNotes.Write(this, Backlog.Sorter);
        InstrumentNotes.Write(this, _spellings);
        Advance(isLast: true);
        WriteEach(Backlog.DoneRows());
        if (Backlog.Latecomer is var (earlier, later))
        {
            InstrumentNotes.WarnOfLatecomer(this, earlier, later);
        }

        Finish();
    }

    /// <summary>
    /// Emits the processed trades or quotes in the shape and order in which they came: rows as rows, tapes as tapes.
    /// </summary>
    private protected void WriteRows(Tape result) => _batch!.Return(result);

    /// <summary>Reads a second input, given as a parameter, into one tape for each instrument or market.</summary>
    private protected List<Tape> ReadEach(IEnumerable<PSObject> inputs, Needs needs, ReadOptions options)
    {
        var rows = new RowGatherer();
        List<Tape> tapes = [];
        foreach (PSObject input in inputs)
        {
            Accept(input, rows.Add, tape => tapes.Add(Read(tape, needs, options)));
        }

        _hasForeignRows = false;
        tapes.AddRange(Gather(rows, table => Read(table, needs, options)).Select(file => file.Rows));
        var backlog = new Backlog(Reach.AllFields, IsPooled);
        foreach (Tape tape in tapes.Where(tape => tape.Count > 0))
        {
            backlog.Add(tape, tape.Only(needs.Fields), places: null);
        }

        InstrumentNotes.Write(this, backlog.Sorter);
        return [.. backlog.Ready(isLast: true).Select(batch => batch.Tape)];
    }

    /// <summary>Gives a table its fields, and reports its bad rows.</summary>
    private protected Tape Read(Tape table, Needs needs, ReadOptions? options = null)
    {
        var log = new ReadLog();
        if (table.Source is { } source)
        {
            log.Locate = row => (row + 1, $"Row {row + 1} read from '{source}'");
        }

        Tape tape = Compute(
            "Reading rows", () => new TapeReading(table, needs, options ?? Options, log).Read(Cancellation));
        Report(log);
        return Adopt(tape);
    }

    private void Accept(PSObject? input, Action<PSObject> addRow, Action<Tape> takeTape)
    {
        Provenance.Follow(input?.BaseObject);
        if (input?.BaseObject is Tape tape)
        {
            takeTape(tape);
        }
        else if (input?.BaseObject is PSCustomObject && TapeConverter.IsPacked(input))
        {
            takeTape(TapeConverter.Unpack(input));
        }
        else if (input is not null && RowGatherer.Items(input) is { } items)
        {
            foreach (PSObject item in items)
            {
                Cancellation.ThrowIfCancellationRequested();
                Accept(item, addRow, takeTape);
            }
        }
        else if (input is not null)
        {
            RefuseResult(input);
            addRow(input);
        }
    }

    /// <summary>Listing properties is slow, so of the objects without a type only the first is tried.</summary>
    private void RefuseResult(PSObject input)
    {
        bool isFirstForeign = !_hasForeignRows && input.BaseObject is PSCustomObject;
        _hasForeignRows |= isFirstForeign;
        if ((isFirstForeign || input.BaseObject is Result) && !TakesResults && ResultShapes.Of(input) is { } type)
        {
            throw ResultShapes.Refusal(type);
        }
    }

    /// <summary>The rows, with those of different files apart unless the command takes them as given.</summary>
    private List<(Tape Rows, int[] Places)> Gather(RowGatherer rows, Func<Tape, Tape> read)
    {
        List<(Tape Rows, int[] Places)> files =
            rows.IsEmpty ? [] : rows.BuildByFile(read, pooled: IsPooled || Scope == Reach.AsGiven);
        if (IsPooled || Scope == Reach.AsGiven || files is not [var (all, _)] || Seams.Cut(all) is not [_, _, ..] parts)
        {
            return files;
        }

        InstrumentNotes.WarnOfSeams(this, parts.Count, parts[1][0]);
        return parts.ConvertAll(part => (all.Take(part), part));
    }

    private void Hold(Tape tape, int[]? places)
    {
        if (tape.Count == 0)
        {
            return;
        }

        Provenance.Count(tape);
        if (Scope != Reach.AsGiven)
        {
            _spellings.Add(tape);
        }

        Backlog.Add(tape, Scope == Reach.AllFields ? Slim(tape) : tape, places);
    }

    private Tape Slim(Tape tape) =>
        new([.. Needs.Numbers.Select(name => tape.ByName[name])], tape.Only(Needs.Fields).Fields, tape);

    private void Advance(bool isLast)
    {
        foreach (Batch batch in Backlog.Ready(isLast))
        {
            _batch = batch;
            foreach (int[]? rows in Portions(batch.Tape))
            {
                Process(rows is null ? batch.Tape : batch.Portion(rows));
            }

            _batch = null;
            WriteEach(Backlog.DoneTapes());
        }
    }
}
