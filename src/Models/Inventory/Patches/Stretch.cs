namespace MarketMicro.Inventory;

/// <summary>The steps from Start up to End, in market time or in a member's own.</summary>
internal readonly record struct Stretch(long Start, long End)
{
    public long Length => End - Start;

    /// <summary>The number of pairs of steps in the stretch.</summary>
    public double Pairs => Length * (Length - 1.0) / 2;
}
