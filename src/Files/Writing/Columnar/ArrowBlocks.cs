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

/// <summary>
/// Lays out some rows of a column as an Arrow array, from which both Arrow and Parquet are written. Each array takes
/// over the memory of the one before.
/// </summary>
/// <param name="column">Null for a column that the tape lacks.</param>
/// <param name="keepsCodes">Whether labels may stay a dictionary, although the type is that of strings.</param>
internal sealed class ArrowBlocks(Column? column, IArrowType type, bool keepsCodes)
{
    private readonly ArrayBufferWriter<byte> _text = new();
    private byte[] _values = [];

    public IArrowArray Of(int start, int count)
    {
        var present = new Presence(count);
        if (keepsCodes && column is LabelColumn { Labels.Count: > 0 } labels)
        {
            return Dictionary(labels, start, count, present);
        }

        ArrowBuffer[] values = type is StringType ? Texts(start, count, present)
            : type is DoubleType ? [Numbers(start, count, present)]
            : [Integers(start, count, present)];
        return present.Build(type, values);
    }

    private ArrowBuffer Reserve<T>(int count, out Span<T> values)
        where T : struct
    {
        int length = count * Unsafe.SizeOf<T>();
        _values = _values.Length < length ? GC.AllocateUninitializedArray<byte>(length) : _values;
        values = MemoryMarshal.Cast<byte, T>(_values.AsSpan(0, length));
        return new ArrowBuffer(_values.AsMemory(0, length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ArrowBuffer Integers(int start, int count, Presence present)
    {
        ArrowBuffer buffer = Reserve(count, out Span<long> values);
        if (column is IntegerColumn integers)
        {
            integers.Values.AsSpan(start, count).CopyTo(values);
            present.ClearAll(values, IntegerColumn.Missing);
            return buffer;
        }

        long epoch = DateTime.UnixEpoch.Ticks;
        for (int i = 0, row = start; i < count; i++, row++)
        {
            values[i] = column switch
            {
                TimeColumn { Values: var all } times when all[row] != TimeColumn.Missing =>
                    ((all[row] - epoch) * TimeSpan.NanosecondsPerTick) + (times.Nanoseconds?[row] ?? 0),
                SignColumn { Values: var all } when all[row] != 0 => all[row],
                _ => present.Clear(i),
            };
        }

        return buffer;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ArrowBuffer Numbers(int start, int count, Presence present)
    {
        ArrowBuffer buffer = Reserve(count, out Span<double> values);
        double[]? numbers = (column as NumberColumn)?.Values;
        for (int i = 0, row = start; i < count; i++, row++)
        {
            values[i] = numbers is not null && !double.IsNaN(numbers[row]) ? numbers[row] : column switch
            {
                IntegerColumn { Values: var all } when all[row] != IntegerColumn.Missing => all[row],
                SignColumn { Values: var all } when all[row] != 0 => all[row],
                _ => present.Clear(i),
            };
        }

        return buffer;
    }

    private DictionaryArray Dictionary(LabelColumn labels, int start, int count, Presence present)
    {
        ArrowBuffer buffer = Reserve(count, out Span<int> codes);
        labels.Values.AsSpan(start, count).CopyTo(codes);
        List<int> used = UsedLabels.Renumber(codes, labels.Labels.Count);
        present.ClearAll(codes, LabelColumn.Missing);
        return new DictionaryArray(
            new DictionaryType(Int32Type.Default, type, ordered: false),
            present.Build(Int32Type.Default, [buffer]),
            new StringArray.Builder().AppendRange(used.DefaultIfEmpty().Select(code => labels.Labels[code])).Build());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ArrowBuffer[] Texts(int start, int count, Presence present)
    {
        ArrowBuffer buffer = Reserve(count + 1, out Span<int> offsets);
        offsets[0] = 0;
        _text.ResetWrittenCount();
        byte[]?[] labels = new byte[(column as LabelColumn)?.Labels.Count ?? 0][];
        Span<byte> time = stackalloc byte[TimeWriting.MaxLength];
        for (int i = 0, row = start; i < count; i++, row++)
        {
            switch (column)
            {
                case LabelColumn coded when coded.Values[row] is not LabelColumn.Missing and int code:
                    Append(labels[code] ??= Encoding.UTF8.GetBytes(coded.Labels[code]));
                    break;
                case TextColumn cells when !cells.IsNull(row) && Utf8.IsValid(cells.Cell(row)):
                    Append(cells.Cell(row));
                    break;
                case TimeColumn times when times.Values[row] != TimeColumn.Missing:
                    Append(time[..TimeWriting.Write(times, row, time)]);
                    break;
                case not null when column[row] is { } value:
                    Encoding.UTF8.GetBytes(Invariant.Text(value), _text);
                    break;
                default:
                    present.Clear(i);
                    break;
            }

            offsets[i + 1] = _text.WrittenCount;
        }

        return [buffer, new ArrowBuffer(_text.WrittenMemory)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<byte> cell)
    {
        cell.CopyTo(_text.GetSpan(cell.Length));
        _text.Advance(cell.Length);
    }

    /// <summary>A bit for each row that has a value. A block without nulls needs none.</summary>
    private sealed class Presence(int count)
    {
        private byte[]? _bits;
        private int _nulls;

        /// <returns>What is stored in the place of a null.</returns>
        public int Clear(int row)
        {
            _bits ??= [.. Enumerable.Repeat(byte.MaxValue, BitUtility.ByteCount(count))];
            BitUtility.ClearBit(_bits, row);
            _nulls++;
            return 0;
        }

        /// <summary>Makes a null of each value that stands for one.</summary>
        public void ClearAll<T>(Span<T> values, T missing)
            where T : struct, IEquatable<T>
        {
            for (int row = 0; values[row..].IndexOf(missing) is >= 0 and int ahead; row++)
            {
                row += ahead;
                values[row] = default;
                Clear(row);
            }
        }

        public IArrowArray Build(IArrowType type, ArrowBuffer[] values) => ArrowArrayFactory.BuildArray(
            new ArrayData(type, count, _nulls, 0, [_bits is null ? ArrowBuffer.Empty : new(_bits), .. values]));
    }
}
