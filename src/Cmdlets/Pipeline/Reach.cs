namespace MarketMicro.Cmdlets;

/// <summary>How much of its input a command has to see at once.</summary>
internal enum Reach
{
    /// <summary>Each tape as it comes, and all rows as one, whatever instruments they hold.</summary>
    AsGiven,

    /// <summary>Whole symbol-days, a few at a time, so that a folder of daily files needs little memory.</summary>
    WholeDays,

    /// <summary>All of one instrument or market, of which only the fields that the command needs are held.</summary>
    AllFields,

    /// <summary>All of one instrument or market, with all its columns, in order to annotate it.</summary>
    AllColumns,
}
