using System.Runtime.InteropServices;

namespace MarketMicro.Files;

/// <summary>Lists, arrays and values that may be absent, as a <see cref="PackedTape"/> holds them.</summary>
internal static class PackedParts
{
    // A span of bytes ends at 2 GiB, and a column need not.
    private const int Stride = 1 << 20;

    public static void WriteList<T>(this BinaryWriter body, IReadOnlyList<T> items, Action<T> write)
    {
        body.Write(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }

    public static List<T> ReadList<T>(this BinaryReader body, Func<T> read)
    {
        List<T> items = [];
        for (int left = body.ReadInt32(); left > 0; left--)
        {
            items.Add(read());
        }

        return items;
    }

    public static void WriteOptional<T>(this BinaryWriter body, T? item, Action<T> write)
        where T : class
    {
        body.Write(item is not null);
        if (item is not null)
        {
            write(item);
        }
    }

    public static T? ReadOptional<T>(this BinaryReader body, Func<T> read)
        where T : class => body.ReadBoolean() ? read() : null;

    public static void WriteArray<T>(this BinaryWriter body, T[] values)
        where T : struct
    {
        for (int start = 0; start < values.Length; start += Stride)
        {
            body.Write(MemoryMarshal.AsBytes(values.AsSpan(start, Math.Min(Stride, values.Length - start))));
        }
    }

    public static T[] ReadArray<T>(this BinaryReader body, int count)
        where T : struct
    {
        var values = new T[count];
        for (int start = 0; start < count; start += Stride)
        {
            body.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan(start, Math.Min(Stride, count - start))));
        }

        return values;
    }
}
