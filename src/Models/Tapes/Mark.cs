namespace MarketMicro.Tapes;

/// <summary>What travels with each row of a tape without being one of its columns.</summary>
internal enum Mark
{
    /// <summary>A <see cref="LabelColumn"/> of the files that the rows came from, where there are several.</summary>
    Source,

    /// <summary>An <see cref="IntegerColumn"/> of the rows' places in a command's input.</summary>
    Position,

    /// <summary>An <see cref="OriginColumn"/> of where the signs came from, unless all are the input's own.</summary>
    SignOrigin,

    /// <summary>A <see cref="LabelColumn"/> of the reason to doubt a row's Bid and Ask, if there is one.</summary>
    QuoteDoubt,

    /// <summary>A <see cref="NumberColumn"/> of the probabilities that go with signs from prices.</summary>
    BuyProbability,
}
