namespace MarketMicro.Files;

/// <summary>A file of tapes in the format that its extension names. It appears only on <see cref="Commit"/>.</summary>
internal sealed class TapeExport : IDisposable
{
    private static readonly string[] OnlyRead = [".xlsx", ".xls", ".json", ".zip", ".tsv"];
    private static readonly string[] Columnar = [".parquet", ".arrow", ".feather"];

    private readonly string _path;
    private readonly bool _noClobber;
    private readonly ITapeWriter _writer;
    private AtomicFile? _file;

    public TapeExport(string path, bool append, bool noClobber)
    {
        _path = path;
        _noClobber = noClobber && !append;
        AtomicFile.CheckTarget(path, _noClobber);
        _writer = Choose(path, append);
    }

    public bool IsEmpty => _file is null;

    /// <summary>Whether a format that records the zone was given tapes that differ in theirs.</summary>
    public bool HasMixedZones => _writer is ColumnarTapeWriter { HasMixedZones: true };

    public void Write(Tape tape, CancellationToken cancellation) =>
        (_file ??= new AtomicFile(_path, _noClobber)).Write(stream => _writer.Write(stream, tape, cancellation));

    public void Commit()
    {
        _file?.Write(_ => _writer.Finish());
        _file?.Commit();
    }

    public void Dispose()
    {
        (_writer as IDisposable)?.Dispose();
        _file?.Dispose();
    }

    private static ITapeWriter Choose(string path, bool append)
    {
        string last = Path.GetExtension(path).ToLowerInvariant();
        var packing = Packing.For(last);
        string format = packing == Packing.None ? last : Path.GetExtension(path[..^last.Length]).ToLowerInvariant();
        EarlierText? earlier = append && File.Exists(path) ? new EarlierText(path, packing) : null;
        return format switch
        {
            ".jsonl" or ".ndjson" => new JsonTapeWriter(packing, earlier),
            _ when last == ".gz" => new CsvTapeWriter(path, packing, earlier),
            _ when OnlyRead.Contains(format) || (Columnar.Contains(format) && packing != Packing.None) =>
                throw new FaultException(
                    Fault.InvalidParameter,
                    $"Cannot write '{path}' as {format}{(format == last ? "" : last)}. Use .parquet or .arrow, or "
                    + ".csv or .jsonl, which .gz or .zst may follow."),
            _ when append && Columnar.Contains(format) =>
                throw new FaultException(Fault.InvalidParameter, "-Append works only with CSV and JSON Lines."),
            ".parquet" => new ParquetTapeWriter(),
            ".arrow" or ".feather" => new ArrowTapeWriter(),
            _ => new CsvTapeWriter(path, packing, earlier),
        };
    }
}
