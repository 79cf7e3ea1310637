namespace MarketMicro.Tapes;

/// <summary>The standard columns, which models understand. Each always has the same column type.</summary>
internal enum Field
{
    /// <summary>A <see cref="TimeColumn"/>.</summary>
    Time,

    // NumberColumn
    Price,
    Size,
    Bid,
    Ask,
    BidSize,
    AskSize,

    // SignColumn: Sign is the aggressor's side, and Side is the side of one trader's leg.
    Sign,
    Side,

    // LabelColumn
    Symbol,
    Buyer,
    Seller,
    Trader,

    /// <summary>A <see cref="LabelColumn"/> of the names in <see cref="Accounts"/>.</summary>
    Account,
}
