using System.Text.Json;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Collects JSON rows into a table. Numbers keep their digits, as cells of text.</summary>
internal sealed class JsonTable(ReadLog log, CancellationToken cancellation)
{
    private TableBuilder _cells = new();

    // Kept apart so that they come last, where -Header does not count them.
    private TableBuilder _labels = new();
    private bool _named;
    private bool _warnedOfRivals;

    public int Count => _cells.Count;

    public void Add(IEnumerable<JsonList> lists)
    {
        foreach (JsonList list in lists)
        {
            if (list.Rivals is [_, ..] && !_warnedOfRivals)
            {
                _warnedOfRivals = true;
                log.Warn($"The JSON holds several tables. That at '{list.Path}' is read, and not "
                    + $"{string.Join(", ", list.Rivals.Take(5).Select(path => $"'{path}'"))}. For another, pipe its "
                    + "rows from ConvertFrom-Json to the command that needs them.");
            }

            Name(list.Names);
            foreach (JsonList.Row row in list.Rows)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach ((string name, JsonElement value) in row.Cells)
                {
                    AddCell(name, value);
                }

                foreach (JsonList.Label label in row.Key is { } key ? list.Labels.Prepend(key) : list.Labels)
                {
                    _labels.Add(label.Column, label.Value);
                }

                EndRow();
            }
        }
    }

    public void AddRow(JsonElement row)
    {
        if (!_named)
        {
            Name([.. row.Members().Select(cell => cell.Name)]);
        }

        AddCell("", row);
        EndRow();
    }

    public void Clear()
    {
        _cells = new TableBuilder();
        _labels = new TableBuilder();
        _named = false;
    }

    /// <summary>The rows so far, which are then forgotten. Their columns stay for the next.</summary>
    public FileTable Drain(Func<int, long> number)
    {
        // What the rows say themselves goes before what is said of them.
        Tape cells = _cells.Drain();
        var recognition = new ColumnRecognition(cells.Columns);
        IEnumerable<NamedColumn> labels = _labels.Drain().Named.Where(label => recognition.Find(label.Name) is null);
        return new FileTable(TableBuilder.Table([.. cells.Named, .. labels]), number) { HasHeader = _named };
    }

    private void Name(string[] names)
    {
        if (!_named && names.GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Select(alike => alike.Distinct().ToArray())
            .FirstOrDefault(alike => alike.Length > 1) is [var one, var other, ..])
        {
            log.Warn($"The keys '{one}' and '{other}' differ only in case, as columns cannot. The second is the column "
                + $"'{other}2', also in -Column.");
        }

        _named |= names is not [];
    }

    /// <summary>The members of a nested object, and the levels of a book, count as the row's own.</summary>
    private void AddCell(string name, JsonElement value)
    {
        if (value.IsObject())
        {
            foreach (JsonProperty member in value.EnumerateObject())
            {
                AddCell(member.Name, member.Value);
            }
        }
        else if (JsonLists.Levels(name, value) is { } levels)
        {
            foreach ((string column, JsonElement cell) in levels)
            {
                AddCell(column, cell);
            }
        }
        else
        {
            _cells.Add(
                name is "" ? ColumnNames.Unnamed(0) : name,
                value.ValueKind is JsonValueKind.String or JsonValueKind.Null ? value.GetString() : value.GetRawText());
        }
    }

    private void EndRow()
    {
        _cells.EndRow();
        _labels.EndRow();
    }
}
