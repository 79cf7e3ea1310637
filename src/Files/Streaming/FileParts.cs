namespace MarketMicro.Files;

/// <summary>One step in the reading of a streamed file: some whole symbol-days, or only something to report.</summary>
internal sealed record FilePart(Tape? Tape, ReadLog Log);

/// <summary>The parts of one file, each read when it is asked for. It may be disposed of from any thread.</summary>
/// <param name="readWhole">Reads a file that is one part anyway.</param>
internal sealed class FileParts(InputFile file, StreamedReading reading, Func<ReadLog, Tape?> readWhole) : IDisposable
{
    private readonly IEnumerator<FilePart> _parts = reading.Parts(readWhole).GetEnumerator();
    private readonly object _gate = new();

    /// <summary>How much is done, from 0 to 1, once the length of the file is known.</summary>
    public double? Share => reading.Share;

    /// <summary>Whether the rows had to go by way of the disk.</summary>
    public bool HasSpilled => reading.HasSpilled;

    /// <returns>Null after the last.</returns>
    public FilePart? Next()
    {
        lock (_gate)
        {
            return TapeImport.Guard(file, () => _parts.MoveNext() ? _parts.Current : null, StreamedReading.TooLarge);
        }
    }

    /// <summary>Waits for a reading that is being cancelled, and then lets go of the file and the disk.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _parts.Dispose();
        }
    }
}
