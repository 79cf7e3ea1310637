namespace MarketMicro.Files;

/// <summary>Reads files into tapes of trades or of quotes, in which every field has its standard name.</summary>
internal sealed class TapeImport(ImportOptions options, CancellationToken cancellation)
{
    private readonly HashSet<string> _pairsRead = [];

    /// <summary>
    /// The tables in a file. Of two files that belong together, either stands for both, but only once.
    /// </summary>
    public List<InputFile> Find(InputFile file) =>
        Guard(file, () => file.Rereadable().Unpack(cancellation).SelectMany(Redirect).ToList());

    /// <returns>Null for a table without rows.</returns>
    public Tape? Read(InputFile file, ReadLog log) => Guard(file, () => ReadWhole(file, log));

    /// <summary>The rows that <see cref="Read"/> gives, in tapes of whole symbol-days.</summary>
    public FileParts Stream(InputFile file, PartSizes sizes) =>
        new(file, new StreamedReading(file, options, sizes, cancellation), log => ReadWhole(file, log));

    /// <summary>Whatever a damaged file makes a library throw becomes an error that names the file.</summary>
    /// <param name="exhausted">The error for a lack of memory, if the usual one has the wrong cure.</param>
    public static T Guard<T>(InputFile file, Func<T> read, Func<FaultException>? exhausted = null)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            FaultException fault = exception switch
            {
                FaultException known => known,
                OutOfMemoryException => (exhausted ?? MemoryAllowance.Exceeded)(),
                EndOfStreamException => new(Fault.FileUnreadable, "It is truncated.", exception),
                _ => new(Fault.FileUnreadable, $"{exception.Message.TrimEnd('.')}.", exception),
            };
            throw new FaultException(fault.Fault, $"Cannot read '{file.Path}'. {fault.Message}", fault.InnerException);
        }
    }

    /// <summary>The warning for a file whose rows are all of another kind.</summary>
    public static string NoneAmongRows(InputFile file, ImportOptions options) =>
        $"'{file.Path}' has rows, but no {(options.Quotes ? "quotes" : "trades")} among them.";

    private Tape? ReadWhole(InputFile file, ReadLog log)
    {
        FileTable table = FileTable.Read(file, options, log, cancellation);
        if (table.Cells.Count == 0)
        {
            return null;
        }

        var reading = new TableReading(file, KnownLayouts.Find(table, file.Name, options), options, log, cancellation);
        Tape? tape = reading.Read(reading.Name(table));
        if (tape is null)
        {
            log.Warn(NoneAmongRows(file, options));
        }

        return tape;
    }

    private IEnumerable<InputFile> Redirect(InputFile file)
    {
        if (KnownLayouts.Candidates(file.Name, options).First() is not { Pair: var (events, book) } rule
            || !rule.MatchName(file.Name).Success)
        {
            return [file];
        }

        (string wanted, string other) = options.Quotes ? (book, events) : (events, book);
        if (file.Name.Contains(other, StringComparison.OrdinalIgnoreCase))
        {
            file = file.Partner(other, wanted, cancellation);
        }

        return _pairsRead.Add(file.Path) ? [file] : [];
    }
}
