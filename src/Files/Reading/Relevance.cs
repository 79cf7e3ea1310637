namespace MarketMicro.Files;

/// <summary>What a table promises to someone who looks for trades, or for quotes.</summary>
internal enum Relevance
{
    None,

    /// <summary>It has prices, but seemingly quotes where trades are wanted, or the other way round.</summary>
    Prices,

    Wanted,
}
