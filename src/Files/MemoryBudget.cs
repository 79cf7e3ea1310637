namespace MarketMicro.Files;

/// <summary>
/// Counts what a table will take before it is unpacked. A few bytes of Parquet or Arrow can stand for any number of
/// rows, or for one long text in each of them.
/// </summary>
/// <param name="packed">The length of the file.</param>
internal sealed class MemoryBudget(long packed)
{
    // Blocks are held until they are stacked, which takes as much again.
    private readonly long _limit = MemoryAllowance.Available / 2;
    private long _bytes;
    private double _rows;

    public void TakeRows(double rows, int columns)
    {
        _rows += rows;
        if (_rows > Array.MaxLength)
        {
            throw MemoryAllowance.Exceeded();
        }

        Take(rows * columns * sizeof(long));
    }

    /// <summary>May be called from any thread.</summary>
    public void Take(double bytes)
    {
        if (bytes < 0)
        {
            throw new InvalidDataException("It states a negative size, and so is damaged");
        }

        long total = Interlocked.Add(ref _bytes, (long)Math.Min(bytes, _limit + 1));
        Limits.CheckExpansion(packed, total, (long)_rows);
        if (total > _limit)
        {
            throw MemoryAllowance.Exceeded();
        }
    }
}
