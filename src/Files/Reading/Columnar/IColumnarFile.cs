namespace MarketMicro.Files;

/// <summary>An open file of typed columns, which it holds in blocks of rows. Its stream is the caller's.</summary>
internal interface IColumnarFile : IDisposable
{
    /// <summary>All rows as one table.</summary>
    Tape ReadAll(CancellationToken cancellation);

    /// <summary>A table for each block, in the memory of one.</summary>
    IEnumerable<Tape> ReadBlocks(CancellationToken cancellation);
}
