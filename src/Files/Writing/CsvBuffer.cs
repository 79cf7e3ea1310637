using System.Buffers;
using System.Globalization;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats rows as CSV straight into UTF-8, with no string for a number or a time.</summary>
internal sealed class CsvBuffer
{
    private const int LongestValue = 32;

    private static readonly SearchValues<byte> NeedQuotes = SearchValues.Create(",\"\r\n"u8);

    private readonly ArrayBufferWriter<byte> _bytes = new();

    /// <summary>The lines of these rows, valid until the next call. A null column is empty.</summary>
    public ReadOnlyMemory<byte> Format(Column?[] columns, int start, int end)
    {
        _bytes.ResetWrittenCount();
        for (int row = start; row < end; row++)
        {
            for (int index = 0; index < columns.Length; index++)
            {
                Span<byte> room = _bytes.GetSpan(LongestValue + 1);
                if (WriteValue(columns[index], row, room) is not (>= 0 and var length))
                {
                    WriteText(columns[index]!, row);
                    room = _bytes.GetSpan(1);
                    length = 0;
                }

                room[length] = (byte)(index < columns.Length - 1 ? ',' : '\n');
                _bytes.Advance(length + 1);
            }
        }

        return _bytes.WrittenMemory;
    }

    /// <returns>The length written, or -1 for a column of text.</returns>
    private static int WriteValue(Column? column, int row, Span<byte> room) => column switch
    {
        NumberColumn numbers => double.IsNaN(numbers.Values[row]) ? 0 : NumberWriting.Write(numbers.Values[row], room),
        TimeColumn times =>
            times.Values[row] == TimeColumn.Missing ? 0 : Invariant.WriteTime(times.ToTime(times.Values[row]), room),
        SignColumn signs => signs.Values[row] == 0 ? 0 : WriteInteger(signs.Values[row], room),
        IntegerColumn integers =>
            integers.Values[row] == IntegerColumn.Missing ? 0 : WriteInteger(integers.Values[row], room),
        null => 0,
        _ => -1,
    };

    private static int WriteInteger(long value, Span<byte> room) =>
        value.TryFormat(room, out int length, default, CultureInfo.InvariantCulture) ? length : 0;

    private void WriteText(Column column, int row)
    {
        if (column is TextColumn cells && IsPlain(cells.Cell(row)))
        {
            _bytes.Write(cells.Cell(row));
            return;
        }

        string text = Invariant.Text(column[row]);
        Span<byte> room = _bytes.GetSpan(3 * text.Length);
        room = room[..Encoding.UTF8.GetBytes(text, room)];
        if (IsPlain(room))
        {
            _bytes.Advance(room.Length);
            return;
        }

        text = FormulaGuard.IsNeeded(text) ? $"'{text}" : text;
        bool quoted = room.ContainsAny(NeedQuotes) || char.IsWhiteSpace(text[0]) || char.IsWhiteSpace(text[^1]);
        Encoding.UTF8.GetBytes(quoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text, _bytes);
    }

    private static bool IsPlain(ReadOnlySpan<byte> text) => text.IsEmpty
        || (char.IsAsciiLetterOrDigit((char)text[0]) && text[^1] is > (byte)' ' and < 0x80
            && !text.ContainsAny(NeedQuotes));
}
