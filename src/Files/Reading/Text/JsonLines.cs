using System.Text;
using System.Text.Json;

namespace MarketMicro.Files;

/// <summary>Reads one JSON object a line, or one array of objects. Numbers keep their digits, as cells of text.</summary>
internal static class JsonLines
{
    /// <returns>Null if the text is not JSON.</returns>
    public static FileTable? Read(Func<TextReader> open, string path, ReadLog log, CancellationToken cancellation)
    {
        char[] start = new char[256];
        using TextReader peek = open();
        return string.Concat(start.Take(peek.ReadBlock(start)).Where(c => !char.IsWhiteSpace(c))) switch
        {
            ['{', '"', ..] => ReadLines(open, path, log, cancellation),
            ['[', '{' or ']', ..] => ReadArray(open, cancellation),
            _ => null,
        };
    }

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
                AddRow(row.RootElement, table);
                numbers.Add(number);
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                log.RejectLine(number, path, "is not a whole JSON object");
            }
        }

        return new FileTable(table.Build(), row => numbers[row]);
    }

    private static FileTable ReadArray(Func<TextReader> open, CancellationToken cancellation)
    {
        using TextReader text = open();
        using var rows = JsonDocument.Parse(text.ReadToEnd());
        var table = new TableBuilder();
        foreach (JsonElement row in rows.RootElement.EnumerateArray())
        {
            cancellation.ThrowIfCancellationRequested();
            AddRow(row.ValueKind == JsonValueKind.Object ? row : throw new InvalidDataException("Not all of its items are JSON objects"), table);
        }

        return new FileTable(table.Build(), row => row + 1) { Unit = "Item" };
    }

    private static IEnumerable<string> Lines(TextReader text)
    {
        char[] buffer = new char[1 << 16];
        var line = new StringBuilder();
        for (int length; (length = text.Read(buffer)) > 0;)
        {
            int start = 0;
            for (int end; (end = Array.IndexOf(buffer, '\n', start, length - start)) >= 0; start = end + 1)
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
            return line.AsSpan().TrimStart() is ['{', ..] ? JsonDocument.Parse(line) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static void AddRow(JsonElement row, TableBuilder table)
    {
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
                    cell.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? cell.Value.GetString() : cell.Value.GetRawText());
            }
        }
    }
}
