namespace MarketMicro.Impact;

/// <summary>A jump as a filter finds it.</summary>
/// <param name="Index">Of the trade at which it shows.</param>
/// <param name="Surprise">Of that trade, in basis points.</param>
internal sealed record Detection(int Index, double Price, double ExpectedPrice, double Surprise)
{
    public JumpKind Kind { get; set; } = JumpKind.Pending;

    /// <summary>The largest surprise among the order's fills.</summary>
    public double Peak { get; set; } = Surprise;

    /// <summary>For a transitory jump, the number of trades until the price was back.</summary>
    public int? Trades { get; set; }

    /// <summary>The chance of so large a move without a jump.</summary>
    public double Probability { get; set; }

    /// <summary>Makes the jump transitory: the price was back at the trade with this index.</summary>
    public void End(int index)
    {
        Kind = JumpKind.Transitory;
        Trades = index - Index;
    }
}
