using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace MarketMicro.Files;

/// <summary>Reads one JSON object a line: a row, or a message that holds rows. A bad line costs only itself.</summary>
internal static partial class JsonLines
{
    private const int LongestGreeting = 100;

    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Whether text that starts like this has an object on each line.</summary>
    public static bool Starts(string head)
    {
        string[] lines = head.TrimStart().Split(['\r', '\n'], 2);
        using JsonDocument? first = Parse(lines[0]);
        return first is null
            ? lines[0] is ['{', ..] && NextObject().IsMatch(head)
            : lines is [_, var rest] && !string.IsNullOrWhiteSpace(rest);
    }

    public static FileTable Read(TextReader text, JsonShapes shapes, JsonTable table, string path, ReadLog log)
    {
        var numbers = new List<int>();
        int number = 0;
        int blanks = 0;
        bool messages = false;
        bool greeting = true;
        foreach (string line in Lines(text))
        {
            number++;
            using JsonDocument? value = Parse(line);
            Limits.CheckBlankLines(blanks = value is null ? blanks + 1 : 0);
            if (value is null)
            {
                if (line.AsSpan().Trim() is [not ('#' or '/' or '`'), ..])
                {
                    log.RejectLine(number, path, "is not a whole JSON object");
                }
            }
            else if (line.Contains('[') && shapes.FindInMessage(value.RootElement) is { } lists)
            {
                EndGreeting();
                table.Add(lists);
                messages = true;
            }
            else if (!messages || shapes.IsPriced(value.RootElement))
            {
                if (greeting && shapes.IsPriced(value.RootElement))
                {
                    EndGreeting();
                }

                // Between messages with rows, one without prices is a heartbeat.
                greeting = greeting && table.Count < LongestGreeting && !JsonShapes.HasAmounts(value.RootElement);
                table.AddRow(value.RootElement);
            }

            while (numbers.Count < table.Count)
            {
                numbers.Add(number);
            }
        }

        return table.Build(row => numbers[row]);

        // A stream acknowledges its subscriptions before it sends the first prices.
        void EndGreeting()
        {
            if (greeting)
            {
                table.Clear();
                numbers.Clear();
                greeting = false;
            }
        }
    }

    // No single JSON value has this, so it shows lines even where the first is damaged.
    [GeneratedRegex("""\}[ \t]*[\r\n]\s*\{[ \t]*["]""")]
    private static partial Regex NextObject();

    private static IEnumerable<string> Lines(TextReader text)
    {
        char[] buffer = new char[1 << 16];
        var line = new StringBuilder();
        char? lineEnd = null;
        for (int length; (length = text.Read(buffer)) > 0;)
        {
            int start = 0;
            lineEnd ??= buffer.Contains('\r') && !buffer.Contains('\n') ? '\r' : '\n';
            for (int end; (end = Array.IndexOf(buffer, lineEnd.Value, start, length - start)) >= 0; start = end + 1)
            {
                yield return line.Append(buffer, start, end - start).ToString();
                line.Clear();
            }

            line.Append(buffer, start, length - start);
        }

        yield return line.ToString();
    }

    private static JsonDocument? Parse(string line)
    {
        try
        {
            return line.AsSpan().TrimStart() is ['{', ..]
                ? JsonDocument.Parse(BareNumbers.Mend(Encoding.UTF8.GetBytes(line.TrimEnd().TrimEnd(','))), Lenient)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
