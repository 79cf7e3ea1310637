namespace MarketMicro.Tapes;

/// <summary>What the names of two files say about their holding one instrument.</summary>
internal enum Likeness
{
    Different,

    /// <summary>They differ in digits or folders that may as well name an instrument, or a tape has no file.</summary>
    Similar,

    /// <summary>They differ in dates and part numbers at most.</summary>
    Same,
}
