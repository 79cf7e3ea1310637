namespace MarketMicro;

/// <summary>The rules by which <c>Invoke-QuoteSign</c> compares a trade with its quote.</summary>
public enum QuoteSignMethod
{
    /// <summary>Lee and Ready (1991): by the side of the midpoint, and by the tick rule at the midpoint.</summary>
    LeeReady,

    /// <summary>By the side of the midpoint. A trade at the midpoint has no sign.</summary>
    Quote,

    /// <summary>Ellis, Michaely and O'Hara (2000): by the quote at the bid or the ask, else by the tick rule.</summary>
    Emo,

    /// <summary>Chakrabarty, Li, Nguyen and Van Ness (2007): as Emo, within 30% of the spread inside a quote.</summary>
    Clnv,

    /// <summary>Grauer, Schuster and Uhrig-Homburg (2022): as LeeReady, but by depth at the midpoint.</summary>
    Depth,

    /// <summary>Jurkatis (2022): by the quote of the trade's stamp whose price and lost size explain it.</summary>
    FullInformation,
}
