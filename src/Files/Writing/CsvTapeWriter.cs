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
    private const int BlockRows = 2048;

    private CsvBuffer[] _buffers = Buffers();
    private CsvBuffer[] _spares = Buffers();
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

        // While one batch of blocks is formatted, one more piece of work writes the batch before.
        ReadOnlyMemory<byte>[] ready = [];
        for (int start = 0; start < tape.Count || ready.Length > 0; start += _buffers.Length * BlockRows)
        {
            (_buffers, _spares) = (_spares, _buffers);
            int blocks = Math.Clamp((tape.Count - start + BlockRows - 1) / BlockRows, 0, _buffers.Length);
            var formatted = new ReadOnlyMemory<byte>[blocks];
            Work.For(blocks + 1, Advance, cancellation);
            ready = formatted;

            void Advance(int piece)
            {
                if (piece == 0)
                {
                    Array.ForEach(ready, block => file.Write(block.Span));
                    return;
                }

                int first = start + ((piece - 1) * BlockRows);
                int end = Math.Min(tape.Count, first + BlockRows);
                formatted[piece - 1] = Pack(_buffers[piece - 1].Format(columns, first, end));
            }
        }
    }

    public void Finish(Stream file, CancellationToken cancellation)
    {
    }

    private static CsvBuffer[] Buffers() =>
        [.. Enumerable.Range(0, 8 * Environment.ProcessorCount).Select(_ => new CsvBuffer())];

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
        file.Write(Pack(new CsvBuffer().Format([.. names.Select(name => LabelColumn.Repeat(name, 1))], 0, 1)).Span);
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
