using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Cells that carry their line numbers as a mark, which follows them through any regrouping.</summary>
internal static class NumberedRows
{
    public static Tape Of(FileTable table)
    {
        long[] numbers = new long[table.Cells.Count];
        for (int row = 0; row < numbers.Length; row++)
        {
            numbers[row] = table.Number(row);
        }

        return table.Cells.WithMark(Mark.Position, new IntegerColumn(numbers));
    }

    public static long[] Numbers(Tape rows) => ((IntegerColumn)rows.Marks[Mark.Position]).Values;

    /// <param name="like">Any table of the same file.</param>
    public static FileTable Table(Tape rows, FileTable like)
    {
        long[] numbers = Numbers(rows);
        return like with { Cells = TableBuilder.Table(rows.Named), Number = row => numbers[row] };
    }

    /// <summary>The rows as they stood in the file.</summary>
    public static Tape InFileOrder(Tape rows)
    {
        int[] order = [.. Enumerable.Range(0, rows.Count)];
        long[] numbers = Numbers(rows);

        // One line of JSON may hold many rows, which must keep their order.
        long[] keys = Array.ConvertAll(order, row => (numbers[row] * order.Length) + row);
        Array.Sort(keys, order);
        return rows.Take(order);
    }
}
