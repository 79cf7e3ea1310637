using System.Text;

namespace MarketMicro.Files;

/// <summary>Finds a text file's encoding, and reads it as JSON or as delimited text.</summary>
internal static class TextFile
{
    private const int HeadLength = 1 << 16;

    public static FileTable Read(InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation) =>
        Open(file, options, log, json => json.Read(log), text => text.Read(log), cancellation)
        ?? new FileTable(TableBuilder.Table([]), row => row);

    /// <summary>
    /// The rows of <see cref="Read"/> as consecutive blocks, none of them empty, which are read as they are asked for.
    /// </summary>
    public static IEnumerable<FileTable> Blocks(
        InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        // Blocks that are gone cannot be read again, so a code page that shows late holds from there on.
        var codePage = new Lazy<Encoding>(() => CodePages.Detect(file, options.Cells.Culture, log));
        IEnumerable<FileTable>? blocks = Open(
            file, options, log,
            json => (json with { Text = json.Text with { Otherwise = codePage } }).Blocks(log),
            rows => (rows with { Text = rows.Text with { Otherwise = codePage } }).Blocks(log),
            cancellation);
        foreach (FileTable block in blocks ?? [])
        {
            yield return block;
        }
    }

    /// <summary>Hands the file's text to a parser, and once more if it turns out not to be UTF-8.</summary>
    public static T Decode<T>(InputFile file, ImportOptions options, ReadLog log, Func<EncodedText, T> parse)
    {
        byte[] head = file.Head(HeadLength);
        Encoding? marked = EvidentEncoding(head) ?? options.Encoding;
        if (marked is null or { IsSingleByte: true } or UTF8Encoding && IsBinary(head))
        {
            throw new InvalidDataException(
                "It is a binary file, and not Parquet, Arrow, DBN, a workbook, or packed with gzip, zstd, xz, bzip2, "
                + "zip, 7z or tar");
        }

        try
        {
            return parse(new EncodedText(file.Open, marked ?? new UTF8Encoding(false, throwOnInvalidBytes: true)));
        }
        catch (DecoderFallbackException)
        {
            log.Clear();
            return parse(new EncodedText(file.Open, CodePages.Detect(file, options.Cells.Culture, log)));
        }
    }

    /// <returns>Null for a file that is skipped or has nothing in it.</returns>
    private static T? Open<T>(
        InputFile file, ImportOptions options, ReadLog log, Func<JsonText, T> fromJson,
        Func<DelimitedText, T> fromDelimited, CancellationToken cancellation)
        where T : class
    {
        if (file.Bundle?.IsSideTable(file, options, cancellation) == true)
        {
            log.Warn($"'{file.Path}' is skipped: unlike the tables beside it, it has no columns of "
                + $"{(options.Quotes ? "quotes" : "trades")}.");
            return null;
        }

        try
        {
            return Decode(file, options, log, text =>
                JsonText.Open(text, file.Path, options, cancellation) is { } json ? fromJson(json)
                : DelimitedText.Open(text, file.Path, options, log, cancellation) is { } rows ? fromDelimited(rows)
                : null);
        }
        catch (OutOfMemoryException)
        {
            throw MemoryAllowance.Exceeded();
        }
    }

    /// <summary>That of a byte-order mark. In UTF-16 without one, every other byte of digits and marks is 0.</summary>
    private static Encoding? EvidentEncoding(byte[] head)
    {
        int Zeros(int parity) => head.Where((value, index) => value == 0 && index % 2 == parity).Count();
        return head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when !head.Contains((byte)0) => null,
            _ when Zeros(1) > head.Length / 4 && Zeros(0) <= head.Length / 50 => Encoding.Unicode,
            _ when Zeros(0) > head.Length / 4 && Zeros(1) <= head.Length / 50 => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    private static bool IsBinary(byte[] head)
    {
        int controls = 0;
        foreach (byte value in head)
        {
            controls += value is < 9 or (> 13 and < 26) ? 1 : 0;
        }

        return controls > 1 + (head.Length / 100);
    }
}
