using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Writes UTF-8 CSV. The first tape sets the columns.</summary>
/// <param name="earlier">A file to start with, whose columns are kept.</param>
internal sealed class CsvTapeWriter(string path, Packing packing, EarlierText? earlier) : ITapeWriter
{
    private readonly LineWriter<CsvBuffer> _lines = new(packing);
    private string[]? _names;

    public void Write(Stream file, Tape tape, CancellationToken cancellation)
    {
        if (_names is null)
        {
            earlier?.CopyTo(file, text => (_names = ReadHeader(text, cancellation)) is not null);
            _names ??= WriteHeader(file, tape.Columns);
        }

        if (tape.Columns.Except(_names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } extra)
        {
            throw new FaultException(
                Fault.MissingColumn,
                $"Cannot write '{path}': it has no column {Cell.Quote(extra)}, which later rows have. Nothing was "
                + "changed. Write Parquet, or a file for each set of columns.");
        }

        _lines.Write(file, tape, _names, cancellation);
    }

    /// <returns>Null if the text is blank.</returns>
    private static string[]? ReadHeader(EncodedText text, CancellationToken cancellation) =>
        Dialect.Detect(text, new ImportOptions(), cancellation) switch
        {
            null => null,
            { Delimiter: ',', HasHeader: true, Header: var names } when !names.Any(name => name.Contains('\0')) =>
                ColumnNames.Distinct(names),
            _ => throw new InvalidDataException("It is not comma-separated UTF-8 with a header"),
        };

    private string[] WriteHeader(Stream file, string[] names)
    {
        Column[] row = [.. names.Select(name => LabelColumn.Repeat(name, 1))];
        file.Write(packing.Pack(new CsvBuffer().Format(names, row, 0, 1)).Span);
        return names;
    }
}
