namespace MarketMicro.Inventory;

/// <summary>A trading day of 24 hours, and its trades in market time from Start up to End.</summary>
/// <param name="Open">The wall-clock ticks at which it begins.</param>
internal sealed record MarketDay(long Open, int Start, int End, DateTime? Date, string? Source);
