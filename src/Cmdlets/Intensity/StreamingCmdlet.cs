using MarketMicro.Files;

namespace MarketMicro.Cmdlets;

/// <summary>A command that reads the time and symbol of each row or tape as it comes, and holds on to none.</summary>
public abstract class StreamingCmdlet : ReadingCmdlet
{
    private readonly RowCells _cells = new();
    private RowStream? _rows;

    private protected StreamingCmdlet()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    /// <summary>Does the command's work on one row of a tape that has times, or on all if the row is null.</summary>
    private protected abstract void Process(Tape tape, int? row);

    /// <summary>Runs after the last input.</summary>
    private protected abstract void Finish();

    private protected sealed override void Receive()
    {
        if (InputObject is not null)
        {
            Accept(InputObject);
        }
    }

    private protected sealed override void End()
    {
        ReadPending(isLast: true);
        Finish();
    }

    private void Accept(PSObject input)
    {
        if (input.BaseObject is Tape table)
        {
            var log = new ReadLog();
            Tape tape = Compute("Reading rows", () => RowStream.ReadStamps(table, Options, log, Cancellation));
            Report(log);
            if (tape.Count > 0)
            {
                Process(tape, null);
            }
        }
        else if (RowGatherer.Items(input) is { } items)
        {
            foreach (PSObject item in items)
            {
                Cancellation.ThrowIfCancellationRequested();
                Accept(item);
            }
        }
        else if (Options.Columns.Count == 0 && RowGatherer.OwnRow(input) is { Tape.Times: not null } row)
        {
            Process(row.Tape, row.Index);
        }
        else
        {
            _cells.Add(input, (_rows ??= new RowStream(Options)).Pending);
            ReadPending(isLast: false);
        }
    }

    private void ReadPending(bool isLast)
    {
        var log = new ReadLog();
        Tape? tape = _rows?.Read(log, isLast);
        Report(log);
        for (int row = 0; row < tape?.Count; row++)
        {
            Process(tape, row);
        }
    }
}
