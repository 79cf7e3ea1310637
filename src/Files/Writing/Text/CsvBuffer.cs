using System.Runtime.CompilerServices;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats rows as CSV straight into UTF-8, with no string for a number, a time or plain text.</summary>
internal sealed class CsvBuffer : ILineBuffer
{
    private const int LongestValue = 32;

    private byte[] _bytes = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlyMemory<byte> Format(string[] names, Column?[] columns, int start, int end)
    {
        int at = 0;
        for (int row = start; row < end && columns.Length > 0; row++)
        {
            foreach (Column? column in columns)
            {
                at += Write(column, row, at);
                _bytes[at++] = (byte)',';
            }

            _bytes[at - 1] = (byte)'\n';
        }

        return _bytes.AsMemory(0, at);
    }

    private static string Escape(string text)
    {
        bool quoted = text.AsSpan().ContainsAny(",\"\r\n") || text.AsSpan().Trim().Length < text.Length;
        text = FormulaGuard.IsNeeded(text) ? $"'{text}" : text;
        return quoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <returns>The length of the cell, after which there is room for its delimiter.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Write(Column? column, int row, int at)
    {
        Span<byte> room = Reserve(at, LongestValue);
        return column switch
        {
            NumberColumn { Values: var all } => double.IsNaN(all[row]) ? 0 : NumberWriting.Write(all[row], room),
            TimeColumn times => times.Values[row] == TimeColumn.Missing ? 0 : TimeWriting.Write(times, row, room),
            SignColumn { Values: var all } => all[row] == 0 ? 0 : NumberWriting.Write(all[row], room),
            IntegerColumn { Values: var all } =>
                all[row] == IntegerColumn.Missing ? 0 : NumberWriting.Write(all[row], room),
            null => 0,
            _ => WriteText(column, row, at),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteText(Column column, int row, int at) => column switch
    {
        LabelColumn labels => Copy(labels.Label(labels.Values[row]).AsSpan(), at),
        TextColumn cells => Copy(cells.Cell(row), at),
        _ => null,
    } ?? WriteEscaped(column, row, at);

    /// <summary>Copies ASCII that needs neither quotes nor a guard, and gives up on anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? Copy<T>(ReadOnlySpan<T> text, int at)
        where T : struct, System.Numerics.IBinaryInteger<T>
    {
        Span<byte> room = Reserve(at, text.Length);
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

    private int WriteEscaped(Column column, int row, int at)
    {
        string text = Escape(Invariant.Text(column[row]));
        return Encoding.UTF8.GetBytes(text, Reserve(at, 3 * text.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int at, int bytes)
    {
        if (_bytes.Length - at <= bytes)
        {
            Array.Resize(ref _bytes, checked(2 * (at + bytes + 1)));
        }

        return _bytes.AsSpan(at);
    }
}
