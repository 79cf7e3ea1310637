using System.Buffers;
using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Columns as bytes, in a <see cref="PackedTape"/> or in <see cref="Scratch"/>: one for the kind, and then the values.
/// </summary>
internal static class PackedColumns
{
    private const int Null = -1;
    private const int TextBlockRows = 1 << 14;

    /// <summary>These numbers are stored.</summary>
    private enum Kind : byte
    {
        Number = 1,
        Integer = 2,
        Time = 3,
        Sign = 4,
        Origin = 5,
        Label = 6,
        Text = 7,
        Object = 8,
    }

    public static void Write(BinaryWriter body, Column column, IObjectCodec codec)
    {
        switch (column)
        {
            case NumberColumn numbers:
                body.Write((byte)Kind.Number);
                body.WriteArray(numbers.Values);
                break;
            case IntegerColumn integers:
                body.Write((byte)Kind.Integer);
                WriteSteps(body, integers.Values);
                break;
            case TimeColumn times:
                body.Write((byte)Kind.Time);
                WriteSteps(body, times.Values);
                body.Write(times.IsUtc);
                body.WriteOptional(times.Nanoseconds, body.WriteArray);
                break;
            case SignColumn signs:
                body.Write((byte)Kind.Sign);
                body.WriteArray(signs.Values);
                break;
            case OriginColumn origins:
                body.Write((byte)Kind.Origin);
                body.WriteArray(origins.Values);
                break;
            case LabelColumn labels:
                body.Write((byte)Kind.Label);
                body.WriteList(labels.Labels, body.Write);
                body.WriteArray(labels.Values);
                break;
            case ObjectColumn objects:
                body.Write((byte)Kind.Object);
                WriteObjects(body, objects.Values, codec);
                break;
            default:
                body.Write((byte)Kind.Text);
                WriteText(body, column.ToText());
                break;
        }
    }

    public static Column Read(BinaryReader body, int rows, IObjectCodec codec, MemoryBudget budget)
    {
        budget.Take((double)rows * sizeof(int));
        return (Kind)body.ReadByte() switch
        {
            Kind.Number => new NumberColumn(body.ReadArray<double>(rows)),
            Kind.Integer => new IntegerColumn(ReadSteps(body, rows)),
            Kind.Time => new TimeColumn(
                ReadSteps(body, rows), body.ReadBoolean(), body.ReadOptional(() => body.ReadArray<byte>(rows))),
            Kind.Sign => new SignColumn(body.ReadArray<sbyte>(rows)),
            Kind.Origin => new OriginColumn(body.ReadArray<SignOrigin>(rows)),
            Kind.Label => ReadLabels(body, rows),
            Kind.Text => ReadText(body, rows, budget),
            Kind.Object => new ObjectColumn(codec.Decode(body.ReadString())).Take(body.ReadArray<int>(rows)),
            var kind => throw new InvalidDataException($"A column is of the unknown kind {kind}."),
        };
    }

    /// <summary>Times and counts move in small steps. Each takes the bytes that it needs, sign last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteSteps(BinaryWriter body, long[] values)
    {
        long previous = 0;
        foreach (long value in values)
        {
            long step = unchecked(value - previous);
            body.Write7BitEncodedInt64((step << 1) ^ (step >> 63));
            previous = value;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] ReadSteps(BinaryReader body, int rows)
    {
        long[] values = new long[rows];
        long previous = 0;
        foreach (ref long value in values.AsSpan())
        {
            long folded = body.Read7BitEncodedInt64();
            value = previous = unchecked(previous + ((folded >>> 1) ^ -(folded & 1)));
        }

        return values;
    }

    private static LabelColumn ReadLabels(BinaryReader body, int rows)
    {
        List<string> labels = body.ReadList(body.ReadString);
        int[] codes = body.ReadArray<int>(rows);
        return codes.AsSpan().ContainsAnyExceptInRange(LabelColumn.Missing, labels.Count - 1)
            ? throw new InvalidDataException("A code has no label.")
            : new LabelColumn(codes, labels);
    }

    /// <summary>Block by block: the lengths of the cells, and then all their bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteText(BinaryWriter body, TextColumn cells)
    {
        var bytes = new ArrayBufferWriter<byte>();
        for (int start = 0; start < cells.Count; start += TextBlockRows)
        {
            int[] lengths = new int[Math.Min(TextBlockRows, cells.Count - start)];
            for (int index = 0; index < lengths.Length; index++)
            {
                ReadOnlySpan<byte> cell = cells.Cell(start + index);
                lengths[index] = cell.IsEmpty && cells.IsNull(start + index) ? Null : cell.Length;
                bytes.Write(cell);
            }

            body.WriteArray(lengths);
            body.Write(bytes.WrittenSpan);
            bytes.ResetWrittenCount();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TextColumn ReadText(BinaryReader body, int rows, MemoryBudget budget)
    {
        List<TextColumn.Block> blocks = [];
        for (int start = 0; start < rows; start += TextBlockRows)
        {
            // Each length gives way to the end of its cell.
            int[] ends = body.ReadArray<int>(Math.Min(TextBlockRows, rows - start));
            int total = 0;
            foreach (ref int cell in ends.AsSpan())
            {
                total = checked(total + Math.Max(0, cell));
                cell = cell < 0 ? ~total : total;
            }

            budget.Take(total);
            blocks.Add(new TextColumn.Block(body.ReadArray<byte>(total), ends));
        }

        return new TextColumn(blocks);
    }

    /// <summary>An object that many rows share is written once.</summary>
    private static void WriteObjects(BinaryWriter body, object?[] values, IObjectCodec codec)
    {
        var places = new Dictionary<object, int>(ReferenceEqualityComparer.Instance);
        int[] codes = Array.ConvertAll(values, value =>
            value is null ? Null : places.TryAdd(value, places.Count) ? places.Count - 1 : places[value]);
        body.Write(codec.Encode([.. places.OrderBy(place => place.Value).Select(place => place.Key)]));
        body.WriteArray(codes);
    }
}
