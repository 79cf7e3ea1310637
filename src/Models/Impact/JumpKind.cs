namespace MarketMicro;

/// <summary>What the next trade says of a jump.</summary>
public enum JumpKind
{
    /// <summary>The price stayed: the fundamental value jumped.</summary>
    Permanent,

    /// <summary>The price came back: one trade was out of line.</summary>
    Transitory,

    /// <summary>No trade followed on that day.</summary>
    Pending,
}
