using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Formats rows as CSV straight into UTF-8, with no string for a number, a time or plain text.</summary>
internal sealed class CsvBuffer : ILineBuffer
{
    /// <summary>So many slots stay in the processor's cache.</summary>
    private const int RunCells = 720;

    private readonly CellSlots _cells = new();
    private byte[] _bytes = [];
    private Vector256<byte>[] _slots = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlyMemory<byte> Format(string[] names, Column?[] columns, int start, int end)
    {
        int run = (RunCells / (columns.Length + 1)) + 1;
        _slots = _slots.Length == run * columns.Length ? _slots : new Vector256<byte>[run * columns.Length];
        int at = 0;
        for (int first = start; first < end && columns.Length > 0; first += run)
        {
            int rows = Math.Min(run, end - first);
            for (int index = 0; index < columns.Length; index++)
            {
                _cells.Fill(columns[index], first, _slots.AsSpan(index * run, rows));
            }

            at = JoinSlots(columns, first, rows, at);
        }

        return _bytes.AsMemory(0, at);
    }

    /// <returns>Where the lines end.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int JoinSlots(Column?[] columns, int first, int rows, int at)
    {
        Vector256<byte>[] slots = _slots;
        int run = slots.Length / columns.Length;
        byte[] bytes = Reserve(at, 0);
        for (int row = 0; row < rows; row++)
        {
            for (int slot = row; slot < slots.Length; slot += run)
            {
                int length = CellSlots.Bytes(ref slots[slot])[^1];
                if (length == CellSlots.Unfit)
                {
                    length = WriteText(columns[slot / run]!, first + row, at);
                    bytes = _bytes;
                }
                else
                {
                    slots[slot].CopyTo(bytes.AsSpan(at));
                }

                at += length;
                bytes[at++] = (byte)',';
            }

            bytes[at - 1] = (byte)'\n';
        }

        return at;
    }

    /// <returns>The length of the cell.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int WriteText(Column column, int row, int at)
    {
        if (column is TextColumn cells && cells.Cell(row) is var cell
            && CsvText.TryCopy(cell, Reserve(at, cell.Length).AsSpan(at)))
        {
            return cell.Length;
        }

        string text = CsvText.Escape(Invariant.Text(column[row]));
        return Encoding.UTF8.GetBytes(text, Reserve(at, 3 * text.Length).AsSpan(at));
    }

    /// <summary>Makes room for some text, and for all slots besides.</summary>
    private byte[] Reserve(int at, int bytes)
    {
        int needed = checked(at + bytes + (_slots.Length * CellSlots.Size));
        if (_bytes.Length < needed)
        {
            Array.Resize(ref _bytes, checked(2 * needed));
        }

        return _bytes;
    }
}
