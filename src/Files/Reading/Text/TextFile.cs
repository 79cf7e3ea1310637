using System.Globalization;
using System.Text;

namespace MarketMicro.Files;

/// <summary>Finds a text file's encoding, and reads it as JSON or as delimited text.</summary>
internal static class TextFile
{
    private const int HeadLength = 1 << 16;
    private const int WesternCodePage = 1252;

    public static FileTable Read(InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        byte[] head = file.Head(HeadLength);
        Encoding? marked = WideEncoding(head) ?? options.Encoding;
        if (marked is null or { IsSingleByte: true } or UTF8Encoding && IsBinary(head))
        {
            throw new InvalidDataException(
                "It is a binary file, and not Parquet, a workbook, or a gzip, zip or zstd archive");
        }

        try
        {
            return Parse(marked ?? new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            log.Clear();
            return Parse(Fallback(head, options.Cells.Culture, log));
        }

        FileTable Parse(Encoding encoding)
        {
            // A byte-order mark overrules the encoding.
            TextReader Open() =>
                new StreamReader(file.Open(), encoding, detectEncodingFromByteOrderMarks: true, HeadLength);
            return JsonLines.Read(Open, file.Path, log, cancellation)
                ?? DelimitedText.Read(Open, file.Path, options, log, cancellation);
        }
    }

    /// <summary>In UTF-16 without a mark, every other byte of digits and separators is 0.</summary>
    private static Encoding? WideEncoding(byte[] head)
    {
        int Zeros(int parity) => head.Where((value, index) => value == 0 && index % 2 == parity).Count();
        return head switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => Encoding.Unicode,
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

    private static Encoding Fallback(byte[] head, CultureInfo? culture, ReadLog log)
    {
        // A code page's letters seldom form UTF-8 by chance.
        string decoded = Encoding.UTF8.GetString(head);
        if (decoded.Count(c => !char.IsAscii(c)) > 4 * decoded.AsSpan().Count('\uFFFD'))
        {
            log.Warn("The text is UTF-8 but for a few bytes, which are read as \uFFFD.");
            return Encoding.UTF8;
        }

        int page = culture?.TextInfo.ANSICodePage is int own and > 0 ? own : WesternCodePage;
        log.Note($"The file is not UTF-8. It is read in code page {page}.");

        // Western languages do not put three accented letters in a row.
        if (page == WesternCodePage && Enumerable.Range(2, Math.Max(0, head.Length - 2))
            .Any(i => (head[i] & head[i - 1] & head[i - 2]) > 0x7F))
        {
            log.Warn("The text is neither UTF-8 nor Western, so its letters may be wrong. Give its code page with "
                + "-Encoding.");
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Latin1;
    }
}
