using System.Text;

namespace MarketMicro.Files;

/// <summary>Finds a text file's encoding, and reads it as JSON or as delimited text.</summary>
internal static class TextFile
{
    private const int HeadLength = 1 << 16;

    public static FileTable Read(InputFile file, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        if (file.Bundle?.IsSideTable(file, options, cancellation) == true)
        {
            log.Warn($"'{file.Path}' is skipped: unlike the tables beside it, it has no columns of "
                + $"{(options.Quotes ? "quotes" : "trades")}.");
            return new FileTable(TableBuilder.Table([]), row => row);
        }

        try
        {
            return Decode(file, options, log, open => JsonText.Read(open, file.Path, options, log, cancellation)
                ?? DelimitedText.Read(open, file.Path, options, log, cancellation));
        }
        catch (OutOfMemoryException)
        {
            throw MemoryAllowance.Exceeded();
        }
    }

    /// <summary>Hands the file's text to a parser, and once more if it turns out not to be UTF-8.</summary>
    public static T Decode<T>(InputFile file, ImportOptions options, ReadLog log, Func<Func<TextReader>, T> parse)
    {
        byte[] head = file.Head(HeadLength);
        Encoding? marked = WideEncoding(head) ?? options.Encoding;
        if (marked is null or { IsSingleByte: true } or UTF8Encoding && IsBinary(head))
        {
            throw new InvalidDataException(
                "It is a binary file, and not Parquet, Arrow, DBN, a workbook, or packed with gzip, zstd, xz, bzip2, "
                + "zip, 7z or tar");
        }

        try
        {
            return Parse(marked ?? new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            log.Clear();
            return Parse(CodePages.Detect(file, options.Cells.Culture, log));
        }

        // A byte-order mark overrules the encoding.
        T Parse(Encoding encoding) =>
            parse(() => new StreamReader(file.Open(), encoding, detectEncodingFromByteOrderMarks: true, HeadLength));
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
}
