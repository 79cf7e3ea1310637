using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Apache.Arrow;
using Apache.Arrow.Arrays;
using Apache.Arrow.Types;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using ArrowField = Apache.Arrow.Field;
using Column = MarketMicro.Tapes.Column;

namespace MarketMicro.Files;

/// <summary>Turns a block of an Arrow column into a column of ours. Parquet is decoded into such blocks too.</summary>
internal static class ArrowCells
{
    private static readonly object True = true;
    private static readonly object False = false;

    public static bool CanRead(IArrowType type) => type switch
    {
        DictionaryType dictionary => CanRead(dictionary.ValueType),
        ExtensionType extension => CanRead(extension.StorageType),
        RunEndEncodedType runs => CanRead(runs.ValuesDataType),
        _ => type is not (NestedType or IntervalType),
    };

    public static Column Read(IArrowArray array, ArrowField field, MemoryBudget budget) => array switch
    {
        ExtensionArray extension => Read(extension.Storage, field, budget),
        DictionaryArray coded => Spell(Read(coded.Dictionary, field, budget), Codes(coded.Indices), budget),
        RunEndEncodedArray runs =>
            Spell(Read(runs.Values, field, budget), [.. runs.EnumeratePhysicalIndices()], budget),
        NullArray => TextColumn.From(Enumerable.Repeat<string?>(null, array.Length)),
        BooleanArray flags => new ObjectColumn(
            [.. Rows(array).Select(row => flags.GetValue(row) is { } flag ? flag ? True : False : null)]),
        DoubleArray numbers => new NumberColumn(Finite(Blank(numbers.Values.ToArray(), array, double.NaN))),
        FloatArray numbers => new NumberColumn(Finite(Blank(ByDigits(numbers.Values), array, double.NaN))),
        HalfFloatArray numbers => new NumberColumn(Finite(Blank(ByDigits(numbers.Values), array, double.NaN))),
        UInt64Array large when large.Values.ContainsAnyExceptInRange(0UL, (ulong)long.MaxValue) =>
            Texts(array, row => Invariant.Text(large.GetValue(row))),
        TimestampArray or Date32Array or Date64Array or Time32Array or Time64Array =>
            ArrowTimes.Read(Integers(array), array.Data.DataType),
        FixedSizeBinaryArray bytes => FixedWidth(bytes, field),
        BinaryArray text => (Column?)PlainWords.From(text) ?? Texts(array, text.GetBytes, budget),
        LargeBinaryArray text => Texts(array, text.GetBytes, budget),
        BinaryViewArray text => Texts(array, text.GetBytes, budget),
        _ => new IntegerColumn(Integers(array)),
    };

    private static IEnumerable<int> Rows(IArrowArray array) => Enumerable.Range(0, array.Length);

    private static long[] Integers(IArrowArray array) => Blank(
        array switch
        {
            PrimitiveArray<long> numbers => numbers.Values.ToArray(),
            PrimitiveArray<ulong> numbers => MemoryMarshal.Cast<ulong, long>(numbers.Values).ToArray(),
            PrimitiveArray<int> numbers => Widen(numbers.Values),
            PrimitiveArray<uint> numbers => Widen(numbers.Values),
            PrimitiveArray<short> numbers => Widen(numbers.Values),
            PrimitiveArray<ushort> numbers => Widen(numbers.Values),
            PrimitiveArray<sbyte> numbers => Widen(numbers.Values),
            PrimitiveArray<byte> numbers => Widen(numbers.Values),
            _ => throw new InvalidDataException($"It has a column of the unknown type {array.Data.DataType.Name}"),
        },
        array,
        IntegerColumn.Missing);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long[] Widen<T>(ReadOnlySpan<T> values)
        where T : IBinaryInteger<T>
    {
        long[] wide = new long[values.Length];
        for (int row = 0; row < wide.Length; row++)
        {
            wide[row] = long.CreateTruncating(values[row]);
        }

        return wide;
    }

    /// <summary>What stands in the place of a null is arbitrary, so it is overwritten.</summary>
    private static T[] Blank<T>(T[] values, IArrowArray array, T missing)
    {
        for (int row = array.NullCount == 0 ? values.Length : 0; row < values.Length; row++)
        {
            values[row] = array.IsNull(row) ? missing : values[row];
        }

        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Finite(double[] values)
    {
        foreach (ref double value in values.AsSpan())
        {
            value = double.IsFinite(value) ? value : double.NaN;
        }

        return values;
    }

    /// <summary>By way of its digits, a single-precision 0.1 becomes 0.1 and not 0.10000000149.</summary>
    private static double[] ByDigits<T>(ReadOnlySpan<T> values)
        where T : IFloatingPoint<T>, IUtf8SpanFormattable
    {
        double[] wide = new double[values.Length];
        Span<byte> digits = stackalloc byte[32];
        for (int row = 0; row < wide.Length; row++)
        {
            wide[row] = row > 0 && values[row] == values[row - 1] ? wide[row - 1]
                : values[row].TryFormat(digits, out int length, default, CultureInfo.InvariantCulture)
                    && double.TryParse(digits[..length], CultureInfo.InvariantCulture, out double value) ? value
                : double.NaN;
        }

        return wide;
    }

    private static Column FixedWidth(FixedSizeBinaryArray array, ArrowField field) => array switch
    {
        Decimal32Array numbers => Decimal(array, numbers.Precision, numbers.Scale, numbers.GetString),
        Decimal64Array numbers => Decimal(array, numbers.Precision, numbers.Scale, numbers.GetString),
        Decimal128Array numbers => Decimal(array, numbers.Precision, numbers.Scale, numbers.GetString),
        Decimal256Array numbers => Decimal(array, numbers.Precision, numbers.Scale, numbers.GetString),
        _ when field.Metadata?.GetValueOrDefault("ARROW:extension:name") == "arrow.uuid" =>
            Texts(array, row => new Guid(array.GetBytes(row), bigEndian: true).ToString()),
        _ => Texts(array, row => Convert.ToHexString(array.GetBytes(row))),
    };

    /// <summary>Numbers where a double is sure to hold every digit, and else text, as in a CSV file.</summary>
    private static Column Decimal(FixedSizeBinaryArray array, int precision, int scale, Func<int, string?> text)
    {
        if (precision > ColumnTypes.ExactDigits || scale is < 0 or > ColumnTypes.ExactDigits)
        {
            return Texts(array, text);
        }

        long[] units = new long[array.Length];
        for (int row = 0; row < units.Length; row++)
        {
            units[row] = array.GetBytes(row) switch
            {
                [] => IntegerColumn.Missing,
                { Length: sizeof(int) } bytes => MemoryMarshal.Read<int>(bytes),
                var bytes => MemoryMarshal.Read<long>(bytes),
            };
        }

        return scale == 0 ? new IntegerColumn(units) : new NumberColumn(System.Array.ConvertAll(
            units, count => count == IntegerColumn.Missing ? double.NaN : count / Decimals.PowersOfTen[scale]));
    }

    private static TextColumn Texts(IArrowArray array, Func<int, string?> text) =>
        TextColumn.From(Rows(array).Select(row => array.IsNull(row) ? null : text(row)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static TextColumn Texts(IArrowArray array, CellBytes cell, MemoryBudget budget)
    {
        long bytes = 0;
        for (int row = 0; row < array.Length; row++)
        {
            bytes += cell(row, out _).Length;
        }

        budget.Take(bytes);
        var texts = new TextColumnBuilder();
        for (int row = 0; row < array.Length; row++)
        {
            ReadOnlySpan<byte> text = cell(row, out bool isNull);
            if (isNull)
            {
                texts.AddNull();
            }
            else
            {
                texts.Add(text);
            }
        }

        return texts.Build();
    }

    private static int[] Codes(IArrowArray indices) => indices is Int32Array codes
        ? Blank(codes.Values.ToArray(), indices, -1)
        : System.Array.ConvertAll(Integers(indices), code => code == IntegerColumn.Missing ? -1 : checked((int)code));

    /// <summary>The values that the codes stand for.</summary>
    private static Column Spell(Column values, int[] codes, MemoryBudget budget)
    {
        if (values is not TextColumn texts)
        {
            return values.Take(codes);
        }

        var used = (TextColumn)texts.Take([.. UsedLabels.Renumber(codes, texts.Count)]);
        if (PlainWords.From(used, codes) is { } words)
        {
            return words;
        }

        budget.Take(Length(used, codes));
        return used.Take(codes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Length(TextColumn texts, int[] codes)
    {
        long bytes = 0;
        foreach (int code in codes)
        {
            bytes += code < 0 ? 0 : texts.Cell(code).Length;
        }

        return bytes;
    }

    private delegate ReadOnlySpan<byte> CellBytes(int row, out bool isNull);
}
