namespace MarketMicro.Reports;

/// <summary>Something that a page says of itself, such as its files. Without lines it is left out.</summary>
internal sealed record Fact(string Name, IReadOnlyList<string> Lines);
