namespace MarketMicro.Signing;

/// <summary>A model that a <see cref="SignChain"/> can run. Structs implement it, so that calls are inlined.</summary>
internal interface ITransitions
{
    /// <summary>The weights, all above 0, of the step from the trade before to this one.</summary>
    Transition Into(int trade);
}
