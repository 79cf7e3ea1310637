using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats rows as CSV straight into UTF-8, with no string for a number, a time or plain text.</summary>
internal sealed class CsvBuffer : ILineBuffer
{
    private const int LongestValue = 32;

    private byte[] _bytes = [];
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlyMemory<byte> Format(string[] names, Column?[] columns, int start, int end)
    {
        _length = 0;
        for (int row = start; row < end; row++)
        {
            for (int index = 0; index < columns.Length; index++)
            {
                int length = Write(columns[index], row);
                _bytes[_length + length] = (byte)(index < columns.Length - 1 ? ',' : '\n');
                _length += length + 1;
            }
        }

        return _bytes.AsMemory(0, _length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteInteger(long value, Span<byte> room) =>
        Math.Abs(value) < NumberWriting.FastBelow ? NumberWriting.Write(value, room)
        : value.TryFormat(room, out int length, default, CultureInfo.InvariantCulture) ? length
        : 0;

    private static string Escape(string text)
    {
        bool quoted = text.AsSpan().ContainsAny(",\"\r\n") || text.AsSpan().Trim().Length < text.Length;
        text = FormulaGuard.IsNeeded(text) ? $"'{text}" : text;
        return quoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <returns>The length of the cell, after which there is room for its delimiter.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Write(Column? column, int row)
    {
        Span<byte> room = Reserve(LongestValue);
        return column switch
        {
            NumberColumn { Values: var all } => double.IsNaN(all[row]) ? 0 : NumberWriting.Write(all[row], room),
            TimeColumn times => times.Values[row] == TimeColumn.Missing ? 0 : TimeWriting.Write(times, row, room),
            SignColumn { Values: var all } => all[row] == 0 ? 0 : WriteInteger(all[row], room),
            IntegerColumn { Values: var all } => all[row] == IntegerColumn.Missing ? 0 : WriteInteger(all[row], room),
            LabelColumn labels => Copy(labels.Label(labels.Values[row]).AsSpan()) ?? WriteText(column, row),
            TextColumn cells => Copy(cells.Cell(row)) ?? WriteText(column, row),
            null => 0,
            _ => WriteText(column, row),
        };
    }

    /// <summary>Copies ASCII that needs neither quotes nor a guard, and gives up on anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? Copy<T>(ReadOnlySpan<T> text)
        where T : struct, System.Numerics.IBinaryInteger<T>
    {
        Span<byte> room = Reserve(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            char letter = (char)ushort.CreateTruncating(text[i]);
            if (letter is < ' ' or > '~' or ',' or '"'
                || (i == 0 && !char.IsAsciiLetterOrDigit(letter))
                || (i == text.Length - 1 && letter == ' '))
            {
                return null;
            }

            room[i] = (byte)letter;
        }

        return text.Length;
    }

    private int WriteText(Column column, int row)
    {
        string text = Escape(Invariant.Text(column[row]));
        return Encoding.UTF8.GetBytes(text, Reserve(3 * text.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int bytes)
    {
        if (_bytes.Length - _length <= bytes)
        {
            Array.Resize(ref _bytes, checked(2 * (_length + bytes + 1)));
        }

        return _bytes.AsSpan(_length);
    }
}
