using System.IO.Compression;
using System.Text;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Writes UTF-8 CSV, formatting and compressing blocks of rows on all cores. The first tape sets the columns.
/// </summary>
/// <param name="append">
/// Whether to start with a copy of the file at <paramref name="path"/>, and keep its columns.
/// </param>
internal sealed class CsvTapeWriter(string path, bool compress, bool append) : ITapeWriter
{
    private const int BlockRows = 8192;

    private readonly CsvBuffer[] _blocks =
        [.. Enumerable.Range(0, 4 * Environment.ProcessorCount).Select(_ => new CsvBuffer())];
    private string[]? _names;

    public void Write(Stream file, Tape tape, CancellationToken cancellation)
    {
        _names ??= (append ? CopyOldFile(file, cancellation) : null) ?? WriteHeader(file, tape.Columns);
        if (tape.Columns.Except(_names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } extra)
        {
            throw new FaultException(
                Fault.MissingColumn,
                $"Cannot write '{path}': it has no column {Cell.Quote(extra)}, which later rows have. Nothing was "
                + "changed. Write Parquet, or a file for each set of columns.");
        }

        Column?[] columns = Array.ConvertAll(_names, tape.Find);
        for (int start = 0; start < tape.Count; start += _blocks.Length * BlockRows)
        {
            var parts = new ReadOnlyMemory<byte>[Math.Min(_blocks.Length, ((tape.Count - start - 1) / BlockRows) + 1)];
            Work.For(
                parts.Length, block => parts[block] = Format(_blocks[block], start + (block * BlockRows)),
                cancellation);
            Array.ForEach(parts, part => file.Write(part.Span));
        }

        ReadOnlyMemory<byte> Format(CsvBuffer buffer, int start) =>
            Pack(buffer.Format(columns, start, Math.Min(tape.Count, start + BlockRows)));
    }

    public void Finish(Stream file, CancellationToken cancellation)
    {
    }

    /// <summary>Gzip members that follow each other are one valid archive.</summary>
    private ReadOnlyMemory<byte> Pack(ReadOnlyMemory<byte> text)
    {
        if (!compress)
        {
            return text;
        }

        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(text.Span);
        }

        return packed.ToArray();
    }

    private string[] WriteHeader(Stream file, string[] names)
    {
        file.Write(Pack(_blocks[0].Format([.. names.Select(name => LabelColumn.Repeat(name, 1))], 0, 1)).Span);
        return names;
    }

    /// <returns>The old file's columns, or null if it is empty.</returns>
    private string[]? CopyOldFile(Stream file, CancellationToken cancellation)
    {
        var old = InputFile.OnDisk(path);
        TextReader Open() =>
            new StreamReader(compress ? WholeGzip.Decompress(old.Open()) : old.Open(), Encoding.UTF8, false);
        try
        {
            if (old.Head(1) is [] || Dialect.Detect(Open, new ImportOptions(), cancellation) is not { } dialect)
            {
                return null;
            }

            if (dialect is not { Delimiter: ',', HasHeader: true } || dialect.Header.Any(name => name.Contains('\0')))
            {
                throw new InvalidDataException("It is not comma-separated UTF-8 with a header");
            }

            using Stream bytes = old.Open();
            bytes.CopyTo(file);
            file.Write(EndsLine(Open) ? [] : Pack("\n"u8.ToArray()).Span);
            return ColumnNames.Distinct(dialect.Header);
        }
        catch (InvalidDataException exception)
        {
            throw new FaultException(
                Fault.FileUnwritable, $"Cannot append to '{path}'. {exception.Message}.", exception);
        }
    }

    private static bool EndsLine(Func<TextReader> open)
    {
        using TextReader text = open();
        char[] buffer = new char[1 << 16];
        char last = default;
        for (int length; (length = text.Read(buffer)) > 0;)
        {
            last = buffer[length - 1];
        }

        return last == '\n';
    }
}
