namespace MarketMicro.Files;

/// <summary>A file of tapes in the format that its extension names. It appears only on <see cref="Commit"/>.</summary>
internal sealed class TapeExport : IDisposable
{
    private static readonly string[] OnlyRead = [".xlsx", ".xls", ".json", ".jsonl", ".zip", ".zst", ".tsv"];

    private readonly string _path;
    private readonly bool _append;
    private readonly bool _noClobber;
    private readonly ITapeWriter _writer;
    private AtomicFile? _file;

    public TapeExport(string path, bool append, bool noClobber)
    {
        (_path, _append, _noClobber) = (path, append && File.Exists(path), noClobber && !append);
        AtomicFile.CheckTarget(path, _noClobber);
        string extension = Path.GetExtension(path).ToLowerInvariant();
        _writer = extension switch
        {
            ".parquet" when append => throw new FaultException(Fault.InvalidParameter, "-Append works only with CSV."),
            ".parquet" => new ParquetTapeWriter(),
            _ when OnlyRead.Contains(extension) => throw new FaultException(
                Fault.InvalidParameter, $"Cannot write '{path}' as {extension}. Use .csv, .csv.gz or .parquet."),
            _ => new CsvTapeWriter(path, compress: extension == ".gz", _append),
        };
    }

    public bool IsEmpty => _file is null;

    public void Write(Tape tape, CancellationToken cancellation) =>
        (_file ??= new AtomicFile(_path, _noClobber)).Write(stream => _writer.Write(stream, tape, cancellation));

    public void Commit(CancellationToken cancellation)
    {
        _file?.Write(stream => _writer.Finish(stream, cancellation));
        _file?.Commit();
    }

    public void Dispose() => _file?.Dispose();
}
