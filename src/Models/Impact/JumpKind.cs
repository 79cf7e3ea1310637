namespace MarketMicro;

/// <summary>What the next trades say of a jump.</summary>
public enum JumpKind
{
    /// <summary>The price stayed: the fundamental value jumped.</summary>
    Permanent,

    /// <summary>The price came back: a few trades at most were out of line.</summary>
    Transitory,

    /// <summary>No trade followed on that day.</summary>
    Pending,
}
