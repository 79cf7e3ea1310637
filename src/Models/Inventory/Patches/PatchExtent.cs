namespace MarketMicro.Inventory;

/// <summary>What a comparison needs of an <see cref="InventoryPatch"/>, which a script can also supply.</summary>
internal sealed record PatchExtent(string? Symbol, string? Trader, Stretch Steps, long TradeCount, long? TradesBefore)
{
    public string? Source { get; init; }
}
