namespace MarketMicro;

/// <summary>What signs a trade that the quotes leave open.</summary>
public enum SignFallback
{
    /// <summary>The tick rule, as in the papers.</summary>
    Tick,

    /// <summary>The default signer of <c>Invoke-RollSign</c>.</summary>
    Auto,
}
