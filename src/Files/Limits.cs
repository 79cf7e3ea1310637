namespace MarketMicro.Files;

/// <summary>
/// Sizes beyond which input is surely not a table of trades, however it is read. What may be held at once is another
/// matter, that of <see cref="MemoryAllowance"/>.
/// </summary>
internal static class Limits
{
    public const int LineLength = 1 << 20;
    public const int Columns = 4096;

    public static FaultException LongLine(long line) =>
        new(Fault.LimitExceeded, $"Line {line} is longer than 1 MiB, which is the limit.");

    public static void CheckColumns(int count) => Refuse(count > Columns, "The input has more than 4,096 columns");

    /// <summary>A spreadsheet may leave a million empty rows below its table.</summary>
    public static void CheckBlankLines(int inSuccession) =>
        Refuse(inSuccession > 5_000_000, "It has more than 5 million blank lines in a row");

    public static void CheckEntries(int count) => Refuse(count > 100_000, "It has more than 100,000 entries");

    public static void CheckNesting(int depth) => Refuse(depth > 4, "It is packed more than 4 times over");

    public static void CheckJsonLength(long bytes) =>
        Refuse(bytes > 1 << 30, "It is JSON that is not one row a line, and is longer than 1 GiB");

    /// <summary>
    /// Refuses a decompression bomb. Deep order books, whose rows nearly repeat, shrink some hundred times, so the
    /// ratio of bytes must be generous. The ratio of lines need not be: every real row tells something new.
    /// </summary>
    public static void CheckExpansion(long packed, long bytes, long lines = 0)
    {
        Refuse(bytes > 256 << 20 && bytes / 1000 > packed, "It unpacks to more than 1,000 times its size");
        Refuse(lines > 5_000_000 && lines / 4 > packed, "It unpacks to more than 4 lines for each of its bytes");
    }

    private static void Refuse(bool exceeded, string excess)
    {
        if (exceeded)
        {
            throw new FaultException(Fault.LimitExceeded, $"{excess}, which is the limit.");
        }
    }
}
