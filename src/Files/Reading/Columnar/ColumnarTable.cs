using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Reads a whole Parquet or Arrow file. This class names no type of their libraries, which so stay unloaded until such
/// a file is met.
/// </summary>
internal static class ColumnarTable
{
    public delegate IColumnarFile Opener(Stream stream, ReadLog log);

    /// <returns>Null if a file that starts with these bytes is of neither format.</returns>
    public static Opener? Find(ReadOnlySpan<byte> head) =>
        head.StartsWith("PAR1"u8) ? (stream, log) => ParquetFile.Open(stream, log)
        : head.StartsWith("ARROW1"u8) ? (stream, log) => ArrowFile.Open(stream, log)
        : head is [0xFF, 0xFF, 0xFF, 0xFF, var size, ..] && size % 8 == 0
            ? (stream, log) => ArrowFile.OpenStream(stream, log)
        : head.StartsWith("FEA1"u8) ? throw new InvalidDataException(
            "It is Feather of version 1, which is not read. Save it again with pyarrow or R's arrow package")
        : null;

    public static Tape Read(InputFile file, Opener open, ReadLog log, CancellationToken cancellation)
    {
        using Stream stream = file.OpenSeekable();
        using IColumnarFile columnar = open(stream, log);
        return columnar.ReadAll(cancellation);
    }

    /// <summary>A table from the blocks of each column, which are stacked on all cores.</summary>
    public static Tape Stack(
        ColumnarSchema schema, Func<int, IEnumerable<Column>> blocksOf, CancellationToken cancellation) =>
        schema.Table(
            Work.Map([.. Enumerable.Range(0, schema.Names.Count)], index => Stack([.. blocksOf(index)]), cancellation));

    /// <summary>One column from its blocks. If one of them is text, all are.</summary>
    private static Column Stack(IReadOnlyList<Column> blocks) => blocks switch
    {
        [] => TextColumn.From([]),
        [var only] => only,
        _ => Column.Concat(blocks.Any(block => block is TextColumn) ? [.. blocks.Select(b => b.ToText())] : blocks),
    };
}
