namespace MarketMicro.Files;

/// <summary>
/// What has to be known to read one kind of a vendor's files. Lists are words with spaces between them.
/// </summary>
internal sealed record LayoutRule(Layout Layout)
{
    /// <summary>Whether the files hold only quotes or only trades. Null if either or both.</summary>
    public bool? Quotes { get; init; }

    /// <summary>Column names that, taken together, no other vendor has. A bar separates alternatives.</summary>
    public string? Signature { get; init; }

    /// <summary>
    /// The pattern of a file name that no other vendor uses. Its group <c>symbol</c> names the symbol.
    /// </summary>
    public string? FileName { get; init; }

    /// <summary>The columns of a file that has no header.</summary>
    public string? Header { get; init; }

    /// <summary>The format of times that are written as bare numbers.</summary>
    public string? TimeFormat { get; init; }

    public string? Culture { get; init; }

    /// <summary>What prices were multiplied by.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>For a vendor that scales only on request: no unscaled price is as large as this.</summary>
    public double ScaledFrom { get; init; }

    /// <summary>A price of this magnitude, as written, stands for no price.</summary>
    public double NoPrice { get; init; } = double.PositiveInfinity;

    /// <summary>The column whose words say which rows are trades.</summary>
    public (string Column, string Words)? Trades { get; init; }

    /// <summary>The column that is empty in all rows but trades.</summary>
    public string? TradesFill { get; init; }

    /// <summary>The first cell of a closing line that is not a row.</summary>
    public string? Trailer { get; init; }

    /// <summary>
    /// The column, under any of its names, and its words for a buyer and a seller being the aggressor.
    /// </summary>
    public (string Columns, string Buy, string Sell)? Aggressor { get; init; }

    /// <summary>Whether a side of the best quote that a line leaves empty, or 0, stands as it was.</summary>
    public bool OneSided { get; init; }

    /// <summary>
    /// For a vendor that keeps events and the book in two files, line by line: the parts of their names that differ.
    /// The book takes its times from the first column of the events.
    /// </summary>
    public (string Events, string Book)? Pair { get; init; }
}
