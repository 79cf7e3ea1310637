using System.Buffers.Text;
using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Gives a type to a file's other columns, so that they compare and sort as numbers or times, but only where no value
/// changes: one code such as 007, or one number too long for a double, keeps its whole column text.
/// </summary>
internal static class ColumnTypes
{
    /// <summary>The digits that a double is sure to hold.</summary>
    public const int ExactDigits = 15;

    private static readonly WrittenTime Iso = new(null);

    private delegate bool Parser<T>(ReadOnlySpan<byte> cell, out T value);

    /// <summary>The tape with a type for each column of text that can have one.</summary>
    /// <param name="decimalMark">That of the file's prices, or null to let each column tell its own.</param>
    public static Tape Infer(Tape tape, char? decimalMark, CancellationToken cancellation) => new(
        [.. tape.Named.Select(column => column.Values is TextColumn cells
            ? column with { Values = Infer(cells, decimalMark, cancellation) }
            : column)],
        tape.Fields,
        tape);

    public static Column Infer(TextColumn cells, char? decimalMark, CancellationToken cancellation)
    {
        if (Parse<long>(cells, TryInteger, IntegerColumn.Missing, cancellation) is { } integers)
        {
            return new IntegerColumn(integers);
        }

        if (Parse<DateTime>(cells, TryTime, default, cancellation) is { } times
            && times.Where(time => time != default).DistinctBy(time => time.Kind).ToList() is [var first])
        {
            return new TimeColumn(
                Array.ConvertAll(times, time => time == default ? TimeColumn.Missing : time.Ticks),
                first.Kind == DateTimeKind.Utc);
        }

        // Beside decimal points, 12,37 is a list of codes. Beside decimal commas, 1.250 is 1250.
        var format = new NumberFormat(
            decimalMark == '.' ? '.' : NumberEvidence.Gather(cells).DecimalMark ?? decimalMark ?? '.');
        return Parse(
            cells, (ReadOnlySpan<byte> cell, out double value) => TryNumber(cell, format, out value), double.NaN,
            cancellation)
            is { } numbers
            ? new NumberColumn(numbers)
            : cells;
    }

    /// <summary>Null unless the column has a value and all its values parse.</summary>
    private static T[]? Parse<T>(TextColumn cells, Parser<T> parse, T missing, CancellationToken cancellation)
    {
        int first = Enumerable.Range(0, cells.Count).FirstOrDefault(row => !cells.Cell(row).IsEmpty, -1);
        if (first < 0 || !parse(cells.Cell(first), out _) || !Parses(cells.Count - 1) || !Parses(cells.Count / 2))
        {
            return null;
        }

        var values = new T[cells.Count];
        bool failed = false;
        Cell.ForEachBlock(cells, ParseRows, cancellation);
        return failed ? null : values;

        bool Parses(int row) => cells.Cell(row).IsEmpty || parse(cells.Cell(row), out _);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void ParseRows(TextColumn.Block block, int start)
        {
            for (int row = start; row < start + block.Count && !failed; row++)
            {
                values[row] = missing;
                if (block[row - start] is { IsEmpty: false } cell && !parse(cell, out values[row]))
                {
                    failed = true;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsAsNumber(ReadOnlySpan<byte> cell) => (cell is [(byte)'-', .. var rest] ? rest : cell)
        is [>= (byte)'1' and <= (byte)'9', ..] or [(byte)'0'] or [(byte)'0', (byte)'.' or (byte)',', ..];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryInteger(ReadOnlySpan<byte> cell, out long value)
    {
        if (cell.Length > ExactDigits)
        {
            return Utf8Parser.TryParse(cell, out value, out int length) && length == cell.Length && StartsAsNumber(cell)
                && value != IntegerColumn.Missing;
        }

        bool negative = cell[0] == '-';
        long? size = StartsAsNumber(cell) ? Digits.Value(cell[(negative ? 1 : 0)..]) : null;
        value = (negative ? -1 : 1) * size.GetValueOrDefault();
        return size is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryNumber(ReadOnlySpan<byte> cell, NumberFormat format, out double value)
    {
        int end = 1;
        int marks = 0;
        for (; end < cell.Length && (cell[end] is (>= (byte)'0' and <= (byte)'9') or (byte)'.'
            || cell[end] == format.DecimalMark); end++)
        {
            marks += cell[end] < '0' ? 1 : 0;
        }

        bool isPlain = StartsAsNumber(cell)
            && cell[end..] is [] or [(byte)'e' or (byte)'E', (byte)'+' or (byte)'-', ..];
        value = isPlain ? format.Parse(cell) : double.NaN;
        if (double.IsNaN(value) || end - marks <= ExactDigits)
        {
            return !double.IsNaN(value);
        }

        // More digits than a double is sure to hold are safe if they are the very digits that it prints.
        ReadOnlySpan<byte> digits = cell[..end].Trim("-0.,"u8);
        if (digits.Length <= ExactDigits)
        {
            return true;
        }

        Span<byte> printed = stackalloc byte[32];
        printed = printed[..NumberWriting.Write(value, printed)];
        printed.Replace((byte)'.', (byte)format.DecimalMark);
        return printed.IndexOf(digits) >= 0;
    }

    /// <summary>Only the form that this module writes, which has all there is to know of a time.</summary>
    private static bool TryTime(ReadOnlySpan<byte> cell, out DateTime time)
    {
        Span<byte> printed = stackalloc byte[Invariant.MaxTimeLength];
        time = cell.Length > 25 && Iso.Parse(cell) is { HasDate: true } stamp
            ? new DateTime(stamp.Ticks, stamp.Offset is null ? DateTimeKind.Unspecified : DateTimeKind.Utc)
            : default;
        return time != default && printed[..Invariant.WriteTime(time, printed)].SequenceEqual(cell);
    }
}
