namespace MarketMicro.Files;

/// <summary>How much of a streamed file is in memory at a time. It does not depend on the machine.</summary>
internal sealed record PartSizes
{
    /// <summary>A part takes symbol-days until it has this many cells.</summary>
    public int PartCells { get; init; } = 1 << 20;

    /// <summary>The most cells of interleaved symbol-days that are held, before they go to disk.</summary>
    public int HeldCells { get; init; } = 3 << 20;

    /// <summary>On disk, the rows of rare symbols are stored together until they are this many.</summary>
    public int ChunkRows { get; init; } = 1 << 10;

    /// <summary>Joins things that follow each other into parts, given the rows of each.</summary>
    /// <returns>The number of things up to the end of each part.</returns>
    public List<int> Pack(IReadOnlyList<long> rows, int columns)
    {
        List<int> ends = [];
        long cells = 0;
        for (int index = 0; index < rows.Count; index++)
        {
            cells += rows[index] * columns;
            if (cells >= PartCells)
            {
                ends.Add(index + 1);
                cells = 0;
            }
        }

        // A few last rows are too little to judge by, and join the part before them.
        return [.. cells < PartCells / 4 ? ends.SkipLast(1) : ends, rows.Count];
    }
}
