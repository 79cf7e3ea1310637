using System.Text;

namespace MarketMicro.Reports;

/// <summary>One page that needs no network and runs no script.</summary>
internal sealed class HtmlPage
{
    // Beyond this many characters, figures keep their tables but lose their charts.
    private const int Budget = 4_000_000;

    private const int OpenRows = 12;

    private readonly StringBuilder _html = new();
    private int _charts;

    public static string Write(string title, IReadOnlyList<Section> sections, CancellationToken cancellation)
    {
        using var style = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("report.css")!);
        var page = new HtmlPage();
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Words.Escape(title)}</title>
            <style>{style.ReadToEnd()}</style>
            </head>
            <body>
            <h1>{Words.Escape(title)}</h1>
            """);
        IEnumerable<string> links = sections.Select(
            (section, index) => $"<a href=\"#s{index}\">{Words.Escape(section.Heading)}</a>");
        page.Add(sections.Count > 1 ? $"<nav>{string.Join('\n', links)}</nav>" : "");
        for (int index = 0; index < sections.Count; index++)
        {
            page.Add($"<section id=\"s{index}\"><h2>{Words.Escape(sections[index].Heading)}</h2>");
            page.Add($"<p>{Words.Escape(sections[index].Explanation)}</p>");
            foreach (Figure figure in sections[index].Figures)
            {
                cancellation.ThrowIfCancellationRequested();
                page.Add(figure);
            }

            page.Add("</section>");
        }

        page.Add("</body>\n</html>");
        return page._html.ToString();
    }

    private static string Cell(string tag, string text, bool isNumeric) =>
        $"<{tag}{(isNumeric ? " class=\"number\"" : "")}>{Words.Escape(text)}</{tag}>";

    private void Add(string line) => _html.Append(line).Append('\n');

    private void Add(Figure figure)
    {
        Add(figure.Finding == "" ? "<figure>" : $"<figure><figcaption>{Words.Escape(figure.Finding)}</figcaption>");
        if (figure.Chart?.ToSvg($"c{_charts++}") is { } svg)
        {
            Add(_html.Length + svg.Length <= Budget
                ? svg
                : "<p class=\"omitted\">The page is full, so this chart is left out.</p>");
        }

        if (figure.Table.Count > 0)
        {
            Add(figure.Table, isOpen: figure.Chart is null || figure.Table.Count <= OpenRows);
        }

        Add("</figure>");
    }

    private void Add(Table table, bool isOpen)
    {
        string rows = table.Omitted == 0
            ? Words.Count(table.Count, "row")
            : $"the first {table.Count} of {Words.Count(table.Count + table.Omitted, "row")}";
        Add($"<details{(isOpen ? " open" : "")}><summary>Table: {rows}</summary><div class=\"scroll\"><table>");

        // A few wide rows read better as columns.
        IEnumerable<IEnumerable<string>> lines = table.Count <= 4 && table.Columns.Count > 10
            ? table.Columns.Select(column =>
                column.Cells.Select(cell => Cell("td", cell, true)).Prepend(Cell("th", column.Heading, false)))
            : Enumerable.Range(0, table.Count)
                .Select(row => table.Columns.Select(column => Cell("td", column.Cells[row], column.IsNumeric)))
                .Prepend(table.Columns.Select(column => Cell("th", column.Heading, column.IsNumeric)));
        foreach (IEnumerable<string> cells in lines)
        {
            Add($"<tr>{string.Concat(cells)}</tr>");
        }

        Add("</table></div></details>");
    }
}
