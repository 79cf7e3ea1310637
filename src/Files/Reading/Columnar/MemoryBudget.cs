namespace MarketMicro.Files;

/// <summary>
/// Counts what a table will take before it is unpacked. A few bytes of Parquet or Arrow can stand for any number of
/// rows, or for one long text in each of them.
/// </summary>
internal sealed class MemoryBudget
{
    // Blocks are held until they are stacked, which takes as much again.
    private readonly long _limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2;
    private long _bytes;

    public void TakeRows(double rows, int columns)
    {
        if (rows > Array.MaxLength)
        {
            throw Exceeded();
        }

        Take(rows * columns * sizeof(long));
    }

    public void Take(double bytes)
    {
        if (bytes < 0)
        {
            throw new InvalidDataException("It states a negative size, and so is damaged");
        }

        if (bytes > _limit || Interlocked.Add(ref _bytes, (long)bytes) > _limit)
        {
            throw Exceeded();
        }
    }

    private FaultException Exceeded() => new(
        Fault.LimitExceeded,
        $"Unpacked, it needs more than the {_limit >> 20} MiB that are half of this machine's memory. Split the file.");
}
