using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

/// <summary>A command that reads the time and symbol of each row or tape as it comes, and holds on to none.</summary>
public abstract class StreamingCmdlet : SessionCmdlet
{
    private readonly RowCells _cells = new();
    private RowStream? _rows;

    private protected StreamingCmdlet()
    {
    }

    private protected sealed override Needs Needs { get; } = new(Field.Time);

    /// <summary>Does the command's work on one row of a tape that has times, or on all if the row is null.</summary>
    private protected abstract void Process(Tape tape, int? row);

    /// <summary>Runs after the last row.</summary>
    private protected abstract void Conclude();

    private protected sealed override void Process(Tape tape) => Process(tape, null);

    private protected sealed override void AddTape(Tape tape)
    {
        var log = new ReadLog();
        Tape stamps = Compute("Reading rows", () => RowStream.ReadStamps(tape, Options, log, Cancellation));
        Report(log);
        if (stamps.Count > 0)
        {
            Process(stamps);
        }
    }

    private protected sealed override void AddRow(PSObject row)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (Options.Columns.Count == 0 && RowGatherer.OwnRow(row) is { Tape.Times: not null } own)
        {
            Process(own.Tape, own.Index);
        }
        else
        {
            _cells.Add(row, (_rows ??= new RowStream(Options)).Pending);
            ReadPending(isLast: false);
        }
    }

    private protected sealed override void Finish()
    {
        ReadPending(isLast: true);
        Conclude();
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
