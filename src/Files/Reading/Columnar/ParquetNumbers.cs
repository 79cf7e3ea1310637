using Apache.Arrow.Types;
using MarketMicro.Tapes;
using ParquetSharp;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>
/// A column of doubles, or of 64-bit integers or stamps, which is most of any file. Its pages are decoded straight into
/// the array that the tape will hold, each row group into its own stretch.
/// </summary>
internal sealed class ParquetNumbers(IArrowType type, int rows)
{
    private const int BlockRows = 1 << 13;

    private readonly double[] _numbers = GC.AllocateUninitializedArray<double>(type is DoubleType ? rows : 0);
    private readonly long[] _counts = GC.AllocateUninitializedArray<long>(type is DoubleType ? 0 : rows);

    public static bool Suits(PhysicalType stored, IArrowType type) =>
        (stored, type) is (PhysicalType.Double, DoubleType) or (PhysicalType.Int64, Int64Type or TimestampType);

    /// <returns>Whether the reader held just that many rows.</returns>
    public bool Fill(ColumnReader reader, int start, int count, CancellationToken cancellation) => type is DoubleType
        ? Fill((ColumnReader<double>)reader, _numbers.AsSpan(start, count), double.NaN, cancellation)
        : Fill((ColumnReader<long>)reader, _counts.AsSpan(start, count), IntegerColumn.Missing, cancellation);

    public Column ToColumn() => type switch
    {
        DoubleType => new NumberColumn(ArrowCells.Finite(_numbers)),
        TimestampType => ArrowTimes.Read(_counts, type),
        _ => new IntegerColumn(_counts),
    };

    private static bool Fill<T>(ColumnReader<T> reader, Span<T> rest, T missing, CancellationToken cancellation)
        where T : unmanaged
    {
        short[] levels = new short[BlockRows];
        while (!rest.IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = (int)reader.ReadBatch(Math.Min(BlockRows, rest.Length), levels, [], rest, out long present);
            if (count == 0)
            {
                return false;
            }

            // The values come side by side. Moving the last one first makes room for the nulls among them.
            for (int row = count - 1, next = (int)present - 1; row > next; row--)
            {
                rest[row] = levels[row] == 0 ? missing : rest[next--];
            }

            rest = rest[count..];
        }

        return !reader.HasNext;
    }
}
