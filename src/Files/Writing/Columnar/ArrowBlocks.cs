using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Apache.Arrow;
using Apache.Arrow.Types;
using MarketMicro.Tapes;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>Lays out some rows of a column as an Arrow array, from which both Arrow and Parquet are written.</summary>
internal static class ArrowBlocks
{
    /// <param name="column">Null for a column that these rows lack.</param>
    public static IArrowArray Of(Column? column, IArrowType type, int start, int count)
    {
        var present = new Presence(count);
        ArrowBuffer[] values = type is StringType ? Texts(column, start, count, present)
            : type is DoubleType ? [Numbers(column, start, count, present)]
            : [Integers(column, start, count, present)];
        return ArrowArrayFactory.BuildArray(
            new ArrayData(type, count, present.Nulls, 0, [present.Build(), .. values]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ArrowBuffer Integers(Column? column, int start, int count, Presence present)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(count * sizeof(long));
        Span<long> values = MemoryMarshal.Cast<byte, long>(bytes.AsSpan());
        long epoch = DateTime.UnixEpoch.Ticks;
        for (int i = 0, row = start; i < count; i++, row++)
        {
            values[i] = column switch
            {
                IntegerColumn { Values: var all } when all[row] != IntegerColumn.Missing => all[row],
                TimeColumn { Values: var all } times when all[row] != TimeColumn.Missing =>
                    ((all[row] - epoch) * TimeSpan.NanosecondsPerTick) + (times.Nanoseconds?[row] ?? 0),
                SignColumn { Values: var all } when all[row] != 0 => all[row],
                _ => present.Clear(i),
            };
        }

        return new ArrowBuffer(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ArrowBuffer Numbers(Column? column, int start, int count, Presence present)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(count * sizeof(double));
        Span<double> values = MemoryMarshal.Cast<byte, double>(bytes.AsSpan());
        for (int i = 0, row = start; i < count; i++, row++)
        {
            values[i] = column switch
            {
                NumberColumn { Values: var all } when !double.IsNaN(all[row]) => all[row],
                IntegerColumn { Values: var all } when all[row] != IntegerColumn.Missing => all[row],
                SignColumn { Values: var all } when all[row] != 0 => all[row],
                _ => present.Clear(i),
            };
        }

        return new ArrowBuffer(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ArrowBuffer[] Texts(Column? column, int start, int count, Presence present)
    {
        byte[] offsets = new byte[(count + 1) * sizeof(int)];
        Span<int> ends = MemoryMarshal.Cast<byte, int>(offsets.AsSpan(sizeof(int)));
        var text = new ArrayBufferWriter<byte>(4 * count);
        byte[]?[] labels = new byte[(column as LabelColumn)?.Labels.Count ?? 0][];
        Span<byte> time = stackalloc byte[TimeWriting.MaxLength];
        for (int i = 0, row = start; i < count; i++, row++)
        {
            switch (column)
            {
                case LabelColumn coded when coded.Values[row] is not LabelColumn.Missing and int code:
                    text.Write(labels[code] ??= Encoding.UTF8.GetBytes(coded.Labels[code]));
                    break;
                case TextColumn cells when !cells.IsNull(row) && Utf8.IsValid(cells.Cell(row)):
                    text.Write(cells.Cell(row));
                    break;
                case TimeColumn times when times.Values[row] != TimeColumn.Missing:
                    text.Write(time[..TimeWriting.Write(times, row, time)]);
                    break;
                case not null when column[row] is { } value:
                    Encoding.UTF8.GetBytes(Invariant.Text(value), text);
                    break;
                default:
                    present.Clear(i);
                    break;
            }

            ends[i] = text.WrittenCount;
        }

        return [new ArrowBuffer(offsets), new ArrowBuffer(text.WrittenMemory)];
    }

    /// <summary>A bit for each row that has a value. A block without nulls needs none.</summary>
    private sealed class Presence(int count)
    {
        private byte[]? _bits;

        public int Nulls { get; private set; }

        /// <returns>What is stored in the place of a null.</returns>
        public int Clear(int row)
        {
            _bits ??= [.. Enumerable.Repeat(byte.MaxValue, BitUtility.ByteCount(count))];
            BitUtility.ClearBit(_bits, row);
            Nulls++;
            return 0;
        }

        public ArrowBuffer Build() => _bits is null ? ArrowBuffer.Empty : new ArrowBuffer(_bits);
    }
}
