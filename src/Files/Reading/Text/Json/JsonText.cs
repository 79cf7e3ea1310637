using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Tells JSON from other text, and reads it: line by line where it can, and otherwise whole.</summary>
internal static partial class JsonText
{
    private const int HeadLength = 1 << 16;

    private static readonly SearchValues<byte> BetweenValues = SearchValues.Create(" \t\r\n,\0\x1A"u8);

    /// <returns>Null if the text is not JSON.</returns>
    public static FileTable? Read(
        Func<TextReader> open, string path, ImportOptions options, ReadLog log, CancellationToken cancellation)
    {
        string head = Head(open);
        if (Start().Match(head) is not { Success: true } start)
        {
            return null;
        }

        var shapes = new JsonShapes(options, cancellation);
        var table = new JsonTable(log, cancellation);
        if (start.Groups["comment"].Success || JsonLines.Starts(head))
        {
            using var lines = new GuardedText(open(), cancellation);
            return JsonLines.Read(lines, shapes, table, path, log);
        }

        return ReadWhole(BareNumbers.Mend(Utf8(open, cancellation)), shapes, table);
    }

    /// <summary>What the text promises, by its first keys.</summary>
    /// <returns>Null if it is not JSON.</returns>
    public static Relevance? Judge(Func<TextReader> open, ImportOptions options)
    {
        string head = Head(open);
        return !Start().IsMatch(head) ? null
            : ListOfLists().IsMatch(head) ? Relevance.Wanted
            : ColumnRelevance.Of([.. Key().Matches(head).Select(key => key.Groups[1].Value).Distinct()], options);
    }

    private static string Head(Func<TextReader> open)
    {
        using TextReader text = open();
        char[] head = new char[HeadLength];
        return new string(head, 0, text.ReadBlock(head));
    }

    private static ReadOnlyMemory<byte> Utf8(Func<TextReader> open, CancellationToken cancellation)
    {
        using TextReader text = open();
        var bytes = new ArrayBufferWriter<byte>();
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] block = new char[HeadLength];
        for (int length; (length = text.Read(block)) > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            Limits.CheckJsonLength(bytes.WrittenCount + length);
            encoder.Convert(block.AsSpan(0, length), bytes, flush: false, out _, out _);
        }

        return bytes.WrittenMemory;
    }

    /// <summary>Several values may follow each other, as when the pages of a web service are appended.</summary>
    private static FileTable ReadWhole(ReadOnlyMemory<byte> json, JsonShapes shapes, JsonTable table)
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        for (int at = 0; json.Span[at..].IndexOfAnyExcept(BetweenValues) is >= 0 and var blanks;)
        {
            at += blanks;
            var reader = new Utf8JsonReader(json.Span[at..], options);
            try
            {
                using var value = JsonDocument.ParseValue(ref reader);
                table.Add(shapes.Find(value.RootElement));
                at += (int)reader.BytesConsumed;
            }
            catch (JsonException exception)
            {
                long? line = json.Span[..at].Count((byte)'\n') + exception.LineNumber + 1;
                throw new InvalidDataException(
                    $"Its JSON is truncated, damaged or nested too deeply on line {line}, at byte "
                    + $"{exception.BytePositionInLine + 1}",
                    exception);
            }
        }

        return table.Build(row => row + 1) with { Unit = "Item" };
    }

    // Comment lines may stand above the first object. A list of values must fill its line, as a stamp in brackets at
    // the start of a log's line does not.
    [GeneratedRegex("""
        ^\s*(\[\s*[{\[\]]|\[[-\d"][^\r\n\]]*,[^\r\n\]]*\],?\s*[\r\n]\[|(?<comment>[#/`][^\r\n]*[\r\n]\s*)*\{\s*")
        """)]
    private static partial Regex Start();

    [GeneratedRegex("""\[\s*\[\s*[-\d"]""")]
    private static partial Regex ListOfLists();

    [GeneratedRegex("""
        "([^"\\]{1,64})"\s*:
        """)]
    private static partial Regex Key();
}
