namespace MarketMicro;

/// <summary>A trader's own position after one of its trades, or at a time of day.</summary>
public sealed record TraderInventory : Result
{
    public string? Symbol { get; init; }

    public required string Trader { get; init; }

    /// <summary>The exchange's date.</summary>
    public DateTime? Date { get; init; }

    public DateTime? Time { get; init; }

    /// <summary>The time of day that was asked for, or null after a trade.</summary>
    public TimeSpan? At { get; init; }

    /// <summary>The trader's latest trade, from 0 in the symbol's time-ordered trades.</summary>
    public int Index { get; init; }

    /// <summary>The price of that trade.</summary>
    public double? Price { get; init; }

    /// <summary>The number of trades that built the position.</summary>
    public int Count { get; init; }

    /// <summary>Since the trader's previous result, or since it started flat.</summary>
    public double Change { get; init; }

    /// <summary>Bought less sold.</summary>
    public double Position { get; init; }
}
