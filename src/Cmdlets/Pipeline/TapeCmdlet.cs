using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command whose input is rows or tapes, which it gets as tapes either way.</summary>
public abstract class TapeCmdlet : ReadingCmdlet
{
    private readonly List<(Tape Tape, bool CameAsTape)> _held = [];
    private RowGatherer _rows = new();

    private protected TapeCmdlet()
    {
    }

    /// <summary>How much of the input a command has to see at once.</summary>
    private protected enum Reach
    {
        /// <summary>One tape at a time, so that a folder of files runs in the memory of its largest.</summary>
        EachTape,

        /// <summary>All tapes as one, holding on to no more than the fields in <see cref="Needs"/>.</summary>
        AllFields,

        /// <summary>All tapes as one, with all their columns, in order to annotate them.</summary>
        AllColumns,
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    private protected abstract Needs Needs { get; }

    private protected virtual Reach Scope => Reach.EachTape;

    /// <summary>Does the command's work on a tape that meets its needs and has at least one row.</summary>
    private protected abstract void Process(Tape tape);

    /// <summary>Takes an object that is not a tape. By default all of them become one tape at the end.</summary>
    private protected virtual void AddRow(PSObject row) => _rows.Add(row);

    /// <summary>Takes a tape as it came. By default it is read, and joins those that it continues.</summary>
    private protected virtual void AddTape(Tape tape) => Take(Read(tape, Needs), cameAsTape: true);

    /// <summary>Gives a tape that was just read what the command's parameters say about it.</summary>
    private protected virtual Tape Adopt(Tape tape) => tape;

    /// <summary>Runs after the last tape.</summary>
    private protected virtual void Finish()
    {
    }

    private protected sealed override void Receive() => Accept(InputObject, AddRow, AddTape);

    private protected sealed override void End()
    {
        if (!_rows.IsEmpty)
        {
            Tape rows = _rows.Build(table => Read(table, Needs));
            _rows = new RowGatherer();
            Take(rows, cameAsTape: false);
        }

        ProcessHeld();
        Finish();
    }

    /// <summary>
    /// Emits the processed trades or quotes in the shape in which they came: rows as rows, tapes as tapes.
    /// </summary>
    private protected void WriteRows(Tape result)
    {
        int start = 0;
        foreach ((Tape input, bool cameAsTape) in _held)
        {
            Tape part = _held.Count == 1 ? result : result.Take([.. Enumerable.Range(start, input.Count)]);
            start += input.Count;
            if (cameAsTape)
            {
                WriteObject(new Tape(part.Named, part.Fields, part) { Source = input.Source });
            }
            else
            {
                WriteEach(part.GetRows());
            }
        }
    }

    /// <summary>Reads a second input, given as a parameter, into one tape. Null if it is empty.</summary>
    private protected Tape? ReadAll(IEnumerable<PSObject> inputs, Needs needs, ReadOptions options)
    {
        var rows = new RowGatherer();
        var tapes = new List<Tape>();
        foreach (PSObject input in inputs)
        {
            Accept(input, rows.Add, tape => tapes.Add(Read(tape, needs, options)));
        }

        if (!rows.IsEmpty)
        {
            tapes.Add(rows.Build(table => Read(table, needs, options)));
        }

        return tapes.Count == 0 ? null : TapeEditing.Concat(tapes.ConvertAll(tape => tape.Only(needs.Fields)));
    }

    /// <summary>Reads a second input, given as a parameter, into one tape for each instrument or market.</summary>
    private protected List<Tape> ReadEach(IEnumerable<PSObject> inputs, Needs needs, ReadOptions options) =>
        ReadAll(inputs, needs, options) is { } tape ? [tape] : [];

    private static void Accept(PSObject? input, Action<PSObject> addRow, Action<Tape> takeTape)
    {
        if (input?.BaseObject is Tape tape)
        {
            takeTape(tape);
        }
        else if (input is not null && RowGatherer.Items(input) is { } items)
        {
            foreach (PSObject item in items)
            {
                Accept(item, addRow, takeTape);
            }
        }
        else if (input is not null)
        {
            addRow(input);
        }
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

    private void Take(Tape tape, bool cameAsTape)
    {
        if (tape.Count > 0)
        {
            _held.Add((Scope == Reach.AllFields ? Slim(tape) : tape, cameAsTape));
        }

        if (Scope == Reach.EachTape)
        {
            ProcessHeld();
        }
    }

    private Tape Slim(Tape tape) =>
        new([.. Needs.Numbers.Select(name => tape.ByName[name])], tape.Only(Needs.Fields).Fields, tape);

    private void ProcessHeld()
    {
        if (_held.Count > 0)
        {
            Process(TapeEditing.Concat(_held.ConvertAll(held => held.Tape)));
            _held.Clear();
        }
    }
}
