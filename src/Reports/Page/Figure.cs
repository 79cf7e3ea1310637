namespace MarketMicro.Reports;

/// <summary>A sentence that says what was found, the chart that shows it, if any, and their table.</summary>
internal sealed record Figure(string Finding, Chart? Chart, Table Table)
{
    /// <summary>The one symbol that the figure is about. That symbol's cells in the page's tables lead here.</summary>
    public string? Symbol { get; init; }

    /// <summary>A sentence alone.</summary>
    public static Figure Note(string text) => new(text, null, new Table([], 0));
}
