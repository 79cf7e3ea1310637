namespace MarketMicro.Inventory;

/// <summary>A day on the exchange's calendar, and its trades in market time from Start up to End.</summary>
internal sealed record MarketDay(DateTime? Date, int Start, int End);
