namespace MarketMicro.Signing;

/// <summary>What the <see cref="FlowModel"/> sees of a trade.</summary>
/// <param name="Gap">The class of the time since the trade before. 0 is the same stamp.</param>
/// <param name="Move">The class of the price change, whatever its direction. 0 is no change.</param>
/// <param name="Size">The class of the size.</param>
/// <param name="Tick">The direction of the last price change, or 0 before the first.</param>
/// <param name="Pressure">How hard the order before has eaten into its quote. An average order has 1.</param>
internal record struct FlowStep(byte Gap, byte Move, byte Size, sbyte Tick, float Pressure)
{
    public const int Gaps = 10;
    public const int Moves = 6;
    public const int Sizes = 64;

    /// <summary>The class of the gap and the move together.</summary>
    public readonly int Kind => (Gap * Moves) + Move;
}
