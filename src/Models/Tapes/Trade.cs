namespace MarketMicro;

/// <summary>A trade, or one trader's leg of it: Time, Price, and whatever other columns its input had.</summary>
public sealed class Trade : TapeRow
{
    internal Trade(Tape tape, int index)
        : base(tape, index)
    {
    }
}
