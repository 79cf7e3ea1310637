namespace MarketMicro.Reports;

/// <summary>A sentence that says what was found, the chart that shows it, if any, and their table.</summary>
internal sealed record Figure(string Finding, Chart? Chart, Table Table);
