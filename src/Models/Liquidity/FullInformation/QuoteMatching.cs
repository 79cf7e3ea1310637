namespace MarketMicro;

/// <summary>The versions of the full-information rule: what size a quote must have to explain a trade.</summary>
public enum QuoteMatching
{
    /// <summary>It lost just the trade's size. For feeds on which each fill has its own change of the quote.</summary>
    Exact,

    /// <summary>It lost at least the trade's size. For feeds on which one change covers an order's fills.</summary>
    Aggregated,

    /// <summary>It showed at least the trade's size. For feeds whose trades and quotes may be out of order.</summary>
    Unordered,
}
