namespace MarketMicro.Tapes;

/// <summary>Where a trade's sign came from, best first.</summary>
internal enum SignOrigin : byte
{
    /// <summary>The input's own: the exchange's, or a column that the user named.</summary>
    Exchange,

    /// <summary>A rule that had a usable quote, even if it turned to the tick rule at the midpoint.</summary>
    Quotes,

    /// <summary>A guess from prices alone.</summary>
    Prices,
}
