using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// What has to be known to read one kind of a vendor's files. Lists are words with spaces between them.
/// </summary>
internal sealed record LayoutRule(Layout Layout)
{
    /// <summary>Whether the files hold only quotes or only trades. Null if either or both.</summary>
    public bool? Quotes { get; init; }

    /// <summary>
    /// Column names that, taken together, no other vendor has. A bar separates alternatives. Angle brackets must be
    /// there as written.
    /// </summary>
    public string? Signature { get; init; }

    /// <summary>What the values must show as well, where other vendors use the same names.</summary>
    public Predicate<FileTable>? Confirm { get; init; }

    /// <summary>
    /// The pattern of a file name that no other vendor uses. Its groups are <c>date</c>, and <c>symbol</c> for each
    /// part of the symbol.
    /// </summary>
    public string? FileName { get; init; }

    /// <summary>The columns of a file that has no header.</summary>
    public string? Header { get; init; }

    /// <summary>The format of times that are written as bare numbers.</summary>
    public string? TimeFormat { get; init; }

    public string? Culture { get; init; }

    /// <summary>What prices were multiplied by.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>For a vendor whose prices may be scaled or not: finds out which, and undoes the scale.</summary>
    public Func<FileTable, ImportOptions, ReadLog, FileTable>? InCurrency { get; init; }

    /// <summary>A folder in the vendor's tree whose files have their prices as they are.</summary>
    public string? UnscaledFolder { get; init; }

    /// <summary>How far the vendor's clock is from UTC, in summer as in winter.</summary>
    public TimeSpan? Offset { get; init; }

    /// <summary>The column that names the venue, if it has no usual name.</summary>
    public string? Venue { get; init; }

    /// <summary>A price of this magnitude, as written, stands for no price.</summary>
    public double NoPrice { get; init; } = double.PositiveInfinity;

    /// <summary>The column whose words say which rows are trades.</summary>
    public (string Column, string Words)? Trades { get; init; }

    /// <summary>What no declaration can say, done to the table after all that they do say.</summary>
    public Func<FileTable, ImportOptions, FileTable>? Edit { get; init; }

    /// <summary>The columns of fields that the usual names would get wrong. No name turns a field off.</summary>
    public Func<FileTable, IEnumerable<(Field Field, string? Name)>>? Choices { get; init; }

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
