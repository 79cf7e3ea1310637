namespace MarketMicro.Inventory;

/// <summary>How patches are cut, and which count as directed. The numbers are Toth, Lillo and Farmer's.</summary>
internal sealed record PatchSettings
{
    private const int DefaultTrades = 10;

    public PatchMethod Method { get; init; } = PatchMethod.Order;

    /// <summary>The chance of a false cut that each test allows.</summary>
    public double Significance { get; init; } = 0.01;

    /// <summary>The shortest pause that the rate test examines, in trades of the market.</summary>
    public int MinimumGap { get; init; } = 50;

    /// <summary>The share of a directed patch's volume that goes one way.</summary>
    public double MinimumShare { get; init; } = 0.75;

    public int MinimumTrades { get; init; } = DefaultTrades;

    /// <summary>The paper's trades were orders, so a method that knows orders asks for as many of them.</summary>
    public int MinimumOrders => Method == PatchMethod.Order ? Math.Min(MinimumTrades, DefaultTrades) : 0;
}
