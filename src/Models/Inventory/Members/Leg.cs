namespace MarketMicro.Inventory;

/// <summary>One member's side of a trade.</summary>
/// <param name="Trade">The trade's place in market time: from 0 in the symbol's time-ordered trades.</param>
/// <param name="Side">+1 where the member bought and -1 where it sold.</param>
/// <param name="Against">The capacity of the other side if that is the same member, else null.</param>
internal readonly record struct Leg(int Trade, sbyte Side, Capacity Capacity, Capacity? Against)
{
    /// <summary>Whether the member is on both sides, so that its flow as a whole is unchanged.</summary>
    public bool IsCross => Against is not null;

    /// <summary>A leg that names no account is taken for the member's own.</summary>
    public bool IsOwn => Capacity <= Capacity.Own;

    /// <summary>Whether the leg changes the own position. Buying from one's own customer does.</summary>
    public bool MovesInventory => IsOwn && Against is not <= Capacity.Own;
}
