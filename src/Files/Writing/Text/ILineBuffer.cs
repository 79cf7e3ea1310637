using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats rows as lines of UTF-8, in memory that it uses again.</summary>
internal interface ILineBuffer
{
    /// <summary>The lines of these rows, valid until the next call. A null column has no values.</summary>
    ReadOnlyMemory<byte> Format(string[] names, Column?[] columns, int start, int end);
}
