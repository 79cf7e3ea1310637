namespace MarketMicro.Files;

/// <summary>What happened while one input was read: the choices made, and the rows left out.</summary>
internal sealed class ReadLog
{
    /// <summary>How many bad rows are described. The rest are only counted.</summary>
    public const int Described = 20;

    private readonly List<string> _notes = [];
    private readonly List<string> _warnings = [];
    private readonly SortedList<long, FaultException> _first = [];

    /// <summary>Says where a row, counted from 0, stands in the input: its number, and the place in words.</summary>
    public Func<int, (long Number, string Place)> Locate { get; set; } = row => (row + 1, $"Row {row + 1}");

    public IReadOnlyList<string> Notes => _notes;

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>The earliest bad rows, in input order.</summary>
    public IEnumerable<FaultException> BadRows => _first.Values;

    public long BadRowCount { get; private set; }

    public void Note(string note) => _notes.Add(note);

    public void Warn(string warning) => _warnings.Add(warning);

    /// <summary>Records a bad row. Its description is asked for only if it may be shown.</summary>
    public void Reject(long number, Func<FaultException> describe)
    {
        BadRowCount++;
        if (_first.Count < Described || number < _first.Keys[^1])
        {
            _first[number] = describe();
            if (_first.Count > Described)
            {
                _first.RemoveAt(Described);
            }
        }
    }

    /// <summary>Records a line of a file that is not a row of its table.</summary>
    public void RejectLine(long line, string path, string problem) =>
        Reject(
            line, () => new FaultException(Fault.MalformedRow, $"Line {line} of '{path}' {problem}. It is left out."));

    /// <summary>Forgets everything, for a second attempt at the same input.</summary>
    public void Clear()
    {
        _notes.Clear();
        _warnings.Clear();
        _first.Clear();
        BadRowCount = 0;
    }

    /// <summary>Records a row that is bad because of one cell.</summary>
    public void Reject(int row, Fault fault, string column, Func<string> problem)
    {
        (long number, string place) = Locate(row);
        Reject(
            number, () => new FaultException(fault, $"{place}, column '{column}': {problem()}. The row is left out."));
    }
}
