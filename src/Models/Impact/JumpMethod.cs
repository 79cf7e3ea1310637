namespace MarketMicro;

/// <summary>What is tested for a jump.</summary>
public enum JumpMethod
{
    /// <summary>Each order, with all its fills.</summary>
    Order,

    /// <summary>Each trade, as in the paper.</summary>
    Trade,

    /// <summary>Each return on a grid of the clock, by the test of Lee and Mykland.</summary>
    LeeMykland,
}
