namespace MarketMicro.Inventory;

/// <summary>Why a figure of a patch, a comparison or a market maker is undefined.</summary>
internal static class InventoryStatuses
{
    public const string Inactive = "Inactive";
    public const string NoDirection = "No direction";
    public const string NoPrices = "No prices";
    public const string NoSigns = "No signs";
    public const string NoReference = "No reference patches";
    public const string NoDifference = "No difference patches";
    public const string NoOwnTime = "No TradesBefore";
    public const string TooFewTrades = "Too few trades";
    public const string NoCuts = "No cuts";
    public const string NoOwnTrades = "No own trades";
    public const string NoVolume = "No volume";
    public const string TooFewTraders = "Too few traders";
    public const string TooFewDays = "Too few days";
    public const string NoVariation = "No variation";
}
