namespace MarketMicro;

/// <summary>
/// One row of a tape. Its properties are the tape's columns, which PowerShell shows through an adapter.
/// </summary>
public abstract class TapeRow
{
    private protected TapeRow(Tape tape, int index)
    {
        Tape = tape;
        Index = index;
    }

    internal Tape Tape { get; }

    internal int Index { get; }

    public override string ToString() =>
        string.Join("; ", Tape.Named.Select(column => $"{column.Name}={Tapes.Invariant.Text(column.Values[Index])}"));
}
