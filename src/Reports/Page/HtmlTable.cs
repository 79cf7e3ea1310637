using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>A table as HTML that fits the page: too wide a one is turned on its side, or written in parts.</summary>
internal static class HtmlTable
{
    /// <summary>The page's width, and what a column takes of it besides its text, in letters.</summary>
    private const int PageLetters = 118;
    private const int Padding = 3;

    /// <summary>A longer text wraps.</summary>
    private const int LongText = 30;

    private const int MostRowsOnSide = 3;

    /// <param name="target">The id of the figure that a symbol leads to, if any.</param>
    public static string Write(Table table, bool isOpen, Func<string, string?> target)
    {
        string rows = table.Omitted == 0
            ? Words.Count(table.Count, "row")
            : Words.Of($"the first {table.Count} of {Words.Count(table.Count + table.Omitted, "row")}");
        List<List<Table.Column>> parts = Parts(table.Columns);
        string body = parts.Count > 1 && table.Count <= MostRowsOnSide
            ? OnItsSide(table)
            : $"<div class=\"rows\">{string.Concat(parts.Select(part => Upright(part, table.Count, target)))}</div>";
        return $"<details{(isOpen ? " open" : "")}><summary>Table: {rows}</summary>{body}</details>";
    }

    private static int Letters(Table.Column column) => Padding + Math.Max(
        column.Heading.Split(' ').Max(word => word.Length), Math.Min(LongText, column.Cells.Max(cell => cell.Length)));

    /// <summary>Each part starts with the columns that tell the rows apart, or with as many of them as fit.</summary>
    private static List<List<Table.Column>> Parts(IReadOnlyList<Table.Column> columns)
    {
        List<Table.Column> keys = [.. columns.TakeWhile(column => !column.IsNumeric).DefaultIfEmpty(columns[0])
            .Where(column => column.Cells.Distinct().Count() > 1).Take(2)];
        List<List<Table.Column>> parts = [[]];
        foreach (Table.Column column in columns)
        {
            if (parts[^1].Sum(Letters) + Letters(column) > PageLetters)
            {
                parts.Add([.. keys.Where(parts[0].Contains)]);
            }

            parts[^1].Add(column);
        }

        return parts;
    }

    private static string Upright(List<Table.Column> columns, int count, Func<string, string?> target)
    {
        IEnumerable<string> headings = columns.Select(
            column => $"<th{(column.IsNumeric ? "" : " class=\"text\"")}>{Words.Escape(column.Heading)}</th>");
        Table.Column? symbols =
            columns.Find(column => column.Heading == nameof(Field.Symbol) && column.Cells.Distinct().Count() > 1);
        IEnumerable<string> rows = Enumerable.Range(0, count).Select(row => Row(columns.Select(column =>
            Cell(column.Cells[row], column.IsNumeric, column == symbols ? target(column.Cells[row]) : null))));
        return Scrolling($"<thead>{Row(headings)}</thead><tbody>{string.Concat(rows)}</tbody>");
    }

    private static string OnItsSide(Table table) => Scrolling(string.Concat(table.Columns.Select(column => Row(
        column.Cells.Select(cell => Cell(cell, isNumeric: true, target: null))
            .Prepend($"<th class=\"text\">{Words.Escape(column.Heading)}</th>")))));

    private static string Scrolling(string rows) => $"<div class=\"scroll\"><table>{rows}</table></div>";

    private static string Row(IEnumerable<string> cells) => $"<tr>{string.Concat(cells)}</tr>\n";

    private static string Cell(string text, bool isNumeric, string? target)
    {
        string style = text.Length > LongText ? " class=\"text long\"" : isNumeric ? "" : " class=\"text\"";
        string content = target is null ? Words.Escape(text) : $"<a href=\"#{target}\">{Words.Escape(text)}</a>";
        return $"<td{style}>{content}</td>";
    }
}
