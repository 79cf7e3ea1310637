using static MarketMicro.Reports.Budget;

namespace MarketMicro.Reports;

/// <summary>One file that loads nothing. It reads whole without its script, which adds only what moves.</summary>
internal sealed class HtmlPage
{
    private const int MostBytes = 4_800_000;
    private const int MostFindings = 5;
    private const int OpenLines = 6;
    private const int MostLines = 300;
    private const int OpenRows = 12;

    private readonly Budget _html = new(MostBytes);
    private readonly IReadOnlyList<Section> _sections;

    /// <summary>For each symbol, the figures that are about it, in the page's order.</summary>
    private readonly ILookup<string?, (int Section, string Id)> _figuresOf;

    private HtmlPage(IEnumerable<Section> sections)
    {
        _sections = [.. sections.Select(section => section with { Figures = [.. section.Figures] })];
        _figuresOf = _sections
            .SelectMany((section, s) => section.Figures.Select((figure, f) => (figure.Symbol, Place: (s, Id(s, f)))))
            .ToLookup(figure => figure.Symbol, figure => figure.Place);
    }

    public static string Write(
        string title, IEnumerable<Fact> facts, IEnumerable<Section> sections, CancellationToken cancellation)
    {
        var page = new HtmlPage(sections);
        page._html.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{PageAssets.Policy}">
            <title>{Words.Escape(title)}</title>
            <style>{PageAssets.Style}</style>
            </head>
            <body>
            <header>
            <h1>{Words.Escape(title)}</h1>
            {page.Findings()}
            <h2>About this page</h2>
            <dl>{string.Concat(facts.Where(fact => fact.Lines.Count > 0).Select(Definition))}</dl>
            {page.Contents()}
            </header>
            """);
        for (int section = 0; section < page._sections.Count; section++)
        {
            page.AddSection(section);
        }

        page._html.Add($"<script>{PageAssets.Script}</script>\n</body>\n</html>\n");
        return page._html.Fill(cancellation);
    }

    private static string Id(int section, int figure) => Words.Of($"s{section}f{figure}");

    private static string Omitted(string what) =>
        $"<p class=\"omitted\">The page is full, so this {what} is left out.</p>";

    private static string Definition(Fact fact)
    {
        IEnumerable<string> shown = fact.Lines.Take(MostLines).Select(Words.Escape);
        string beyond = fact.Lines.Count > MostLines ? Words.Of($"<br>and {fact.Lines.Count - MostLines:N0} more") : "";
        string rest = fact.Lines.Count <= OpenLines ? "" : Words.Of(
            $"<dd><details><summary>{fact.Lines.Count - OpenLines:N0} more</summary>")
            + $"{string.Join("<br>", shown.Skip(OpenLines))}{beyond}</details></dd>";
        return $"\n<dt>{fact.Name}</dt>{string.Concat(shown.Take(OpenLines).Select(line => $"<dd>{line}</dd>"))}{rest}";
    }

    private string Link(int section) =>
        Words.Of($"<a href=\"#s{section}\">{Words.Escape(_sections[section].Heading)}</a>");

    private string Findings()
    {
        List<string> findings =
        [
            .. from index in Enumerable.Range(0, _sections.Count)
               let finding = _sections[index].Finding ?? _sections[index].Figures.FirstOrDefault()?.Finding
               where !string.IsNullOrEmpty(finding)
               select $"<li>{Link(index)}. {Words.Escape(finding)}</li>",
        ];
        string rest = findings.Count <= MostFindings ? "" : Words.Of(
            $"<p class=\"omitted\">These come from the first {MostFindings} of {findings.Count} analyses.</p>");
        return findings.Count == 0
            ? ""
            : $"<h2>Main findings</h2>\n<ul>{string.Join('\n', findings.Take(MostFindings))}</ul>{rest}";
    }

    private string Contents() =>
        _sections.Count > 1 ? $"<nav>{string.Join('\n', Enumerable.Range(0, _sections.Count).Select(Link))}</nav>" : "";

    private void AddSection(int index)
    {
        Section section = _sections[index];
        _html.Add(Words.Of($"<section id=\"s{index}\"><h2>{Words.Escape(section.Heading)}</h2>"));
        _html.Add($"<p>{Words.Escape(section.Explanation)}</p>");
        ILookup<bool, (Figure Figure, string Id)> byFolding = section.Figures
            .Select((figure, number) => (Figure: figure, Id: Id(index, number))).ToLookup(one => one.Figure.IsFolded);
        foreach ((Figure figure, string id) in byFolding[false])
        {
            AddFigure(figure, id, index);
        }

        _html.Add("<div class=\"folds\">");
        foreach ((Figure figure, string id) in byFolding[true])
        {
            _html.Add($"<details><summary>{Words.Escape(figure.Symbol ?? "No symbol")}</summary>");
            AddFigure(figure, id, index);
            _html.Add("</details>");
        }

        _html.Add("</div></section>");
    }

    private void AddFigure(Figure figure, string id, int section)
    {
        string caption = figure.Finding == "" ? "" : $"<figcaption>{Words.Escape(figure.Finding)}</figcaption>";
        _html.Add($"<figure id=\"{id}\">{caption}");
        if (figure.Chart is { } chart)
        {
            var svg = new Lazy<string>(() => chart.ToSvg(id));
            string Drawn(bool isDetailed) => $"<div class=\"chart\">{svg.Value}"
                + $"<script type=\"application/json\">{chart.ToJson(isDetailed)}</script></div>";

            _html.Add(
                Omitted("chart"),
                (figure.IsFolded ? Priority.Folded : Priority.Chart, () => Drawn(isDetailed: false)),
                (Priority.Detail, () => Drawn(isDetailed: true)));
        }

        if (figure.Table.Count > 0)
        {
            bool isOpen = figure.Chart is null || figure.Table.Count <= OpenRows || figure.Table.IsIndex;
            string Written() => HtmlTable.Write(figure.Table, isOpen, symbol => Target(symbol, section, id));
            _html.Add(Omitted("table"), (figure.IsFolded ? Priority.Folded : Priority.Table, Written));
        }

        _html.Add("</figure>");
    }

    /// <summary>A symbol leads to its figure in the same section, or else to its first on the page.</summary>
    private string? Target(string symbol, int section, string from) => _figuresOf[symbol]
        .Where(figure => figure.Id != from).OrderBy(figure => figure.Section != section).FirstOrDefault().Id;
}
