namespace MarketMicro.Tapes;

/// <summary>The values of <see cref="Field.Account"/>: for whom a trader traded.</summary>
internal static class Accounts
{
    public const string Own = "Own";
    public const string Customer = "Customer";

    /// <summary>A clearing firm's house account or another member's: customer type indicators 2 and 3.</summary>
    public const string Other = "Other";
}
