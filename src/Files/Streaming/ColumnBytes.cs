using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Columns as they lie in memory, for a file that only this process reads. It is no stored format.</summary>
internal static class ColumnBytes
{
    private enum Kind : byte
    {
        Text,
        Numbers,
        Integers,
        Times,
        Signs,
        Labels,
        Objects,
    }

    public static void Write(BinaryWriter writer, Column column)
    {
        switch (column)
        {
            case NumberColumn numbers:
                Write(writer, Kind.Numbers, numbers.Values);
                break;
            case IntegerColumn integers:
                Write(writer, Kind.Integers, integers.Values);
                break;
            case SignColumn signs:
                Write(writer, Kind.Signs, signs.Values);
                break;
            case TimeColumn times:
                Write(writer, Kind.Times, times.Values);
                writer.Write(times.IsUtc);
                WriteArray<byte>(writer, times.Nanoseconds);
                break;
            case LabelColumn labels:
                Write(writer, Kind.Labels, labels.Values);
                WriteText(writer, TextColumn.From(labels.Labels));
                break;
            case ObjectColumn objects:
                Write(writer, Kind.Objects, Array.ConvertAll(objects.Values, Convert.GetTypeCode));
                WriteText(writer, objects.ToText());
                break;
            default:
                writer.Write((byte)Kind.Text);
                WriteText(writer, column.ToText());
                break;
        }
    }

    public static Column Read(BinaryReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.Numbers => new NumberColumn(ReadArray<double>(reader)),
        Kind.Integers => new IntegerColumn(ReadArray<long>(reader)),
        Kind.Signs => new SignColumn(ReadArray<sbyte>(reader)),
        Kind.Times => new TimeColumn(
            ReadArray<long>(reader), reader.ReadBoolean(), ReadArray<byte>(reader) is [_, ..] finer ? finer : null),
        Kind.Labels => new LabelColumn(ReadArray<int>(reader), [.. Strings(ReadText(reader))]),
        Kind.Objects => new ObjectColumn([.. ReadArray<TypeCode>(reader).Zip(Strings(ReadText(reader)), Value)]),
        _ => ReadText(reader),
    };

    private static IEnumerable<string> Strings(TextColumn cells) =>
        Enumerable.Range(0, cells.Count).Select(cells.GetString);

    private static object? Value(TypeCode type, string text) => type switch
    {
        TypeCode.Empty => null,
        TypeCode.Object => text,
        TypeCode.DateTime => DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind),
        _ => Convert.ChangeType(text, type, CultureInfo.InvariantCulture),
    };

    private static void Write<T>(BinaryWriter writer, Kind kind, T[] values)
        where T : unmanaged
    {
        writer.Write((byte)kind);
        WriteArray<T>(writer, values);
    }

    private static void WriteArray<T>(BinaryWriter writer, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.BaseStream.Write(MemoryMarshal.AsBytes(values));
    }

    private static T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        T[] values = GC.AllocateUninitializedArray<T>(reader.ReadInt32());
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    /// <summary>Writes the cells as blocks, which a column takes back as they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteText(BinaryWriter writer, TextColumn cells)
    {
        writer.Write(cells.Count);
        var bytes = new ArrayBufferWriter<byte>();
        for (int start = 0; start < cells.Count; start += TextColumn.BlockRows)
        {
            int[] ends = new int[Math.Min(TextColumn.BlockRows, cells.Count - start)];
            for (int index = 0; index < ends.Length; index++)
            {
                bytes.Write(cells.Cell(start + index));
                ends[index] = cells.IsNull(start + index) ? ~bytes.WrittenCount : bytes.WrittenCount;
            }

            WriteArray(writer, bytes.WrittenSpan);
            WriteArray<int>(writer, ends);
            bytes.ResetWrittenCount();
        }
    }

    private static TextColumn ReadText(BinaryReader reader)
    {
        int count = reader.ReadInt32();
        List<TextColumn.Block> blocks = [];
        for (int start = 0; start < count; start += TextColumn.BlockRows)
        {
            blocks.Add(new TextColumn.Block(ReadArray<byte>(reader), ReadArray<int>(reader)));
        }

        return new TextColumn(blocks);
    }
}
