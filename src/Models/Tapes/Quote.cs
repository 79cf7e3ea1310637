namespace MarketMicro;

/// <summary>A quote: Time, Bid, Ask, and whatever other columns its input had.</summary>
public sealed class Quote : TapeRow
{
    internal Quote(Tape tape, int index)
        : base(tape, index)
    {
    }
}
