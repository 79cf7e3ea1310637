using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Reads one JSON object a line: a row, or a message that holds rows. A bad line costs only itself.</summary>
internal sealed partial class JsonLines(JsonShapes shapes, JsonTable table, string path, ReadLog log)
{
    private const int LongestGreeting = 100;

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    // The line of each row in the table.
    private List<long> _numbers = [];
    private bool _hasMessages;

    // A stream acknowledges its subscriptions before it sends the first prices.
    private bool _mayBeGreeting = true;

    /// <summary>Whether text that starts like this has an object on each line.</summary>
    public static bool Starts(string head)
    {
        string[] lines = head.TrimStart().Split(['\r', '\n'], 2);
        using JsonDocument? first = Parse(Encoding.UTF8.GetBytes(lines[0].TrimEnd()));
        return first is null
            ? lines[0] is ['{', ..] && NextObject().IsMatch(head)
            : lines is [_, var rest] && !string.IsNullOrWhiteSpace(rest);
    }

    /// <summary>The rows of about so many bytes at a time. Only the last block may be empty.</summary>
    public IEnumerable<FileTable> Blocks(IEnumerable<ReadOnlyMemory<byte>> lines, long blockBytes)
    {
        long number = 0;
        long bytes = 0;
        int blanks = 0;
        foreach (ReadOnlyMemory<byte> line in lines)
        {
            blanks = TryAdd(line, ++number) ? 0 : blanks + 1;
            Limits.CheckBlankLines(blanks);
            bytes += line.Length;
            if (bytes >= blockBytes && table.Count > 0 && !_mayBeGreeting)
            {
                bytes = 0;
                yield return Drain();
            }
        }

        yield return Drain();
    }

    // No single JSON value has this, so it shows lines even where the first is damaged.
    [GeneratedRegex("""\}[ \t]*[\r\n]\s*\{[ \t]*["]""")]
    private static partial Regex NextObject();

    private static JsonDocument? Parse(ReadOnlyMemory<byte> line)
    {
        try
        {
            return line.Span is [(byte)'{', ..]
                ? JsonDocument.Parse(BareNumbers.Mend(line.TrimEnd((byte)',')), Lenient)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <returns>Whether the line is an object.</returns>
    private bool TryAdd(ReadOnlyMemory<byte> line, long number)
    {
        using JsonDocument? value = Parse(line);
        if (value is null)
        {
            if (line.Span is [not ((byte)'#' or (byte)'/' or (byte)'`'), ..])
            {
                log.RejectLine(number, path, "is not a whole JSON object");
            }

            return false;
        }

        Add(value.RootElement, mayHoldLists: line.Span.Contains((byte)'['));
        while (_numbers.Count < table.Count)
        {
            _numbers.Add(number);
        }

        return true;
    }

    /// <summary>Between messages with rows, an object without prices is a heartbeat.</summary>
    private void Add(JsonElement value, bool mayHoldLists)
    {
        if (mayHoldLists && shapes.FindInMessage(value) is { } lists)
        {
            EndGreeting();
            table.Add(lists);
            _hasMessages = true;
        }
        else if (!_hasMessages || shapes.IsPriced(value))
        {
            if (_mayBeGreeting && shapes.IsPriced(value))
            {
                EndGreeting();
            }

            _mayBeGreeting = _mayBeGreeting && table.Count < LongestGreeting && !JsonShapes.HasAmounts(value);
            table.AddRow(value);
        }
    }

    private void EndGreeting()
    {
        if (_mayBeGreeting)
        {
            table.Clear();
            _numbers.Clear();
            _mayBeGreeting = false;
        }
    }

    private FileTable Drain()
    {
        List<long> numbers = _numbers;
        _numbers = [];
        return table.Drain(row => numbers[row]);
    }
}
