namespace MarketMicro.Signing;

/// <summary>What the readers of prices, times and sizes share about the trade in hand.</summary>
internal struct Step
{
    /// <summary>The trade's place in its stretch.</summary>
    public int Index;

    /// <summary>Its tick sign, as time runs forward.</summary>
    public float Tick;

    /// <summary>What the tick sign says of its side: much after a move, and little without.</summary>
    public float Evidence;

    /// <summary>Whether it has the stamp of the trade read before it.</summary>
    public bool SharesStamp;

    /// <summary>Whether it lies within a millisecond of that trade.</summary>
    public bool InBurst;

    public bool Moved;

    /// <summary>Whether it moved the price against the last move.</summary>
    public bool Reversed;
}
