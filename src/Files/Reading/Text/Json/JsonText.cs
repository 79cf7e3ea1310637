using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Tells JSON from other text, and reads it: line by line where it can, and otherwise whole.</summary>
/// <param name="HasLines">Whether each line is an object.</param>
internal sealed partial record JsonText(
    EncodedText Text, bool HasLines, string Path, ImportOptions Options, CancellationToken Cancellation)
{
    private const int HeadLength = 1 << 16;

    private static readonly SearchValues<byte> BetweenValues = SearchValues.Create(" \t\r\n,\0\x1A"u8);

    /// <returns>Null if the text is not JSON.</returns>
    public static JsonText? Open(EncodedText text, string path, ImportOptions options, CancellationToken cancellation)
    {
        string head = Head(text);
        return Start().Match(head) is { Success: true } start
            ? new JsonText(text, start.Groups["comment"].Success || JsonLines.Starts(head), path, options, cancellation)
            : null;
    }

    public FileTable Read(ReadLog log) => Blocks(log, long.MaxValue).Single();

    /// <summary>The rows of <see cref="Read"/>, a block at a time if they are lines, and else as one.</summary>
    public IEnumerable<FileTable> Blocks(ReadLog log) =>
        Blocks(log, Options.BlockBytes).Where(block => block.Cells.Count > 0);

    /// <summary>What the text promises, by its first keys.</summary>
    /// <returns>Null if it is not JSON.</returns>
    public static Relevance? Judge(EncodedText text, ImportOptions options)
    {
        string head = Head(text);
        return !Start().IsMatch(head) ? null
            : ListOfLists().IsMatch(head) ? Relevance.Wanted
            : ColumnRelevance.Of([.. Key().Matches(head).Select(key => key.Groups[1].Value).Distinct()], options);
    }

    private static string Head(EncodedText text)
    {
        using TextReader reader = text.OpenReader();
        char[] head = new char[HeadLength];
        return new string(head, 0, reader.ReadBlock(head));
    }

    private IEnumerable<FileTable> Blocks(ReadLog log, long blockBytes)
    {
        var shapes = new JsonShapes(Options, Cancellation);
        var table = new JsonTable(log, Cancellation);
        return HasLines
            ? new JsonLines(shapes, table, Path, log).Blocks(TextLines.Of(Text, Cancellation), blockBytes)
            : [ReadWhole(BareNumbers.Mend(Utf8()), shapes, table)];
    }

    private ReadOnlyMemory<byte> Utf8()
    {
        using TextReader text = Text.OpenReader();
        var bytes = new ArrayBufferWriter<byte>();
        Encoder encoder = Encoding.UTF8.GetEncoder();
        char[] block = new char[HeadLength];
        for (int length; (length = text.Read(block)) > 0;)
        {
            Cancellation.ThrowIfCancellationRequested();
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

        return table.Drain(row => row + 1) with { Unit = "Item" };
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
