namespace MarketMicro.Reports;

/// <summary>A sentence that says what was found, the chart that shows it, if any, and their table.</summary>
internal sealed record Figure(string Finding, Chart? Chart, Table Table)
{
    /// <summary>The one symbol that the figure is about. That symbol's cells in the page's tables lead here.</summary>
    public string? Symbol { get; init; }

    /// <summary>Whether it shows as its symbol alone until the reader opens it.</summary>
    public bool IsFolded { get; init; }

    /// <summary>Whether it only sets the scene, so that a file with room for one chart passes it over.</summary>
    public bool IsBackground { get; init; }

    /// <summary>A sentence alone.</summary>
    public static Figure Note(string text) => new(text, null, new Table([], 0));
}
