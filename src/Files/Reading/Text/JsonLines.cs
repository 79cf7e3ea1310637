using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads one JSON object a line, or one array of objects, bare or in the object that a web service wraps around it.
/// Numbers keep their digits, as cells of text.
/// </summary>
internal static partial class JsonLines
{
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <returns>Null if the text is not JSON.</returns>
    public static FileTable? Read(Func<TextReader> open, string path, ReadLog log, CancellationToken cancellation)
    {
        char[] head = new char[4096];
        using TextReader peek = open();
        string first = new(head, 0, peek.ReadBlock(head));
        Match start = Start().Match(first);
        return !start.Success ? null
            : start.Groups["array"].Success ? ReadArray(open, log, cancellation)
            : (Envelope().IsMatch(first) && !NextObject().IsMatch(first) ? ReadWrapped(open, log, cancellation) : null)
                ?? ReadLines(open, path, log, cancellation);
    }

    [GeneratedRegex(@"^\s*\{[^{}]*:\s*\[\s*\{")]
    private static partial Regex Envelope();

    // No single JSON value has this, so the text need not be read whole to find that it is several.
    [GeneratedRegex(@"\}[ \t]*[\r\n]\s*\{")]
    private static partial Regex NextObject();

    // Comment lines may stand above the first object.
    [GeneratedRegex("""^\s*((?<array>\[\s*[{\]])|([#/`][^\r\n]*[\r\n]\s*)*\{\s*")""")]
    private static partial Regex Start();

    private static FileTable ReadLines(Func<TextReader> open, string path, ReadLog log, CancellationToken cancellation)
    {
        using var text = new GuardedText(open(), null, cancellation);
        var table = new TableBuilder();
        var numbers = new List<int>();
        int number = 0;
        foreach (string line in Lines(text))
        {
            number++;
            using JsonDocument? row = Parse(line);
            if (row?.RootElement.ValueKind == JsonValueKind.Object)
            {
                AddRow(row.RootElement, table, log);
                numbers.Add(number);
            }
            else if (line.AsSpan().Trim() is [not ('#' or '/' or '`'), ..])
            {
                log.RejectLine(number, path, "is not a whole JSON object");
            }
        }

        return new FileTable(table.Build(), row => numbers[row]);
    }

    private static FileTable ReadArray(Func<TextReader> open, ReadLog log, CancellationToken cancellation)
    {
        using TextReader text = open();
        using var rows = JsonDocument.Parse(text.ReadToEnd(), Lenient);
        return ReadItems(rows.RootElement, log, cancellation);
    }

    /// <returns>Null unless the text is one object, which has a list of rows and is no row itself.</returns>
    private static FileTable? ReadWrapped(Func<TextReader> open, ReadLog log, CancellationToken cancellation)
    {
        using TextReader text = open();
        using JsonDocument? whole = Parse(text.ReadToEnd());
        JsonProperty[] members = whole is null ? [] : [.. whole.RootElement.EnumerateObject()];
        Dictionary<Field, string[]> own = new ColumnRecognition([.. members.Select(member => member.Name)]).Recognize();
        return !own.ContainsKey(Field.Price) && !own.ContainsKey(Field.Bid)
            && Array.FindAll(members, member => member.Value.ValueKind == JsonValueKind.Array) is [var rows]
            ? ReadItems(rows.Value, log, cancellation)
            : null;
    }

    private static FileTable ReadItems(JsonElement rows, ReadLog log, CancellationToken cancellation)
    {
        var table = new TableBuilder();
        foreach (JsonElement row in rows.EnumerateArray())
        {
            cancellation.ThrowIfCancellationRequested();
            AddRow(
                row.ValueKind == JsonValueKind.Object
                    ? row
                    : throw new InvalidDataException("Not all of its items are JSON objects"),
                table,
                log);
        }

        return new FileTable(table.Build(), row => row + 1) { Unit = "Item" };
    }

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
                ? JsonDocument.Parse(line.AsMemory().TrimEnd().TrimEnd(','), Lenient)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static void AddRow(JsonElement row, TableBuilder table, ReadLog log)
    {
        if (table.Count == 0 && row.EnumerateObject().Select(cell => cell.Name)
            .GroupBy(name => name, StringComparer.OrdinalIgnoreCase).Select(names => names.Distinct().ToArray())
            .FirstOrDefault(names => names.Length > 1) is [var one, var other, ..])
        {
            log.Warn($"The keys '{one}' and '{other}' differ only in case, as columns cannot. The second is the column "
                + $"'{other}2', also in -Column.");
        }

        AddCells(row);
        table.EndRow();

        // The members of a nested object count as the row's own.
        void AddCells(JsonElement cells)
        {
            foreach (JsonProperty cell in cells.EnumerateObject())
            {
                if (cell.Value.ValueKind == JsonValueKind.Object)
                {
                    AddCells(cell.Value);
                    continue;
                }

                table.Add(
                    cell.Name is "" ? ColumnNames.Unnamed(0) : cell.Name,
                    cell.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null
                        ? cell.Value.GetString()
                        : cell.Value.GetRawText());
            }
        }
    }
}
