namespace MarketMicro.Execution;

/// <summary>Whether most of an order's fills took liquidity or most rested.</summary>
internal static class OrderStyles
{
    public const string Aggressive = "Aggressive";
    public const string Mixed = "Mixed";
    public const string Passive = "Passive";

    public static string? Of(double? takerShare) => takerShare switch
    {
        >= 2.0 / 3 => Aggressive,
        > 1.0 / 3 => Mixed,
        >= 0 => Passive,
        _ => null,
    };
}
