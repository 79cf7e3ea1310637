using System.Runtime.CompilerServices;
using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Cells as they were written, packed as UTF-8 so that a cell costs its length plus four bytes.</summary>
internal sealed class TextColumn(IReadOnlyList<TextColumn.Block> blocks, int count) : Column
{
    public const int BlockShift = 14;
    public const int BlockRows = 1 << BlockShift;

    private readonly Block[] _blocks = [.. blocks];

    public override int Count => count;

    public override object? this[int row] => IsNull(row) ? null : GetString(row);

    public static TextColumn From(IEnumerable<string?> cells)
    {
        var builder = new TextColumnBuilder();
        foreach (string? cell in cells)
        {
            if (cell is null)
            {
                builder.AddNull();
            }
            else
            {
                builder.Add(cell);
            }
        }

        return builder.Build();
    }

    public override TextColumn ToText() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Cell(int row)
    {
        Block block = _blocks[row >> BlockShift];
        int index = row & (BlockRows - 1);
        int start = index == 0 ? 0 : Block.Offset(block.Ends[index - 1]);
        return block.Bytes.AsSpan(start, Block.Offset(block.Ends[index]) - start);
    }

    public string GetString(int row) => Encoding.UTF8.GetString(Cell(row));

    public bool IsNull(int row) => _blocks[row >> BlockShift].Ends[row & (BlockRows - 1)] < 0;

    public override Column Take(ReadOnlySpan<int> rows)
    {
        var builder = new TextColumnBuilder();
        foreach (int row in rows)
        {
            CopyCell(row, builder);
        }

        return builder.Build();
    }

    protected override Column ConcatAlike(IReadOnlyList<Column> parts)
    {
        var builder = new TextColumnBuilder();
        foreach (TextColumn part in parts.Cast<TextColumn>())
        {
            for (int row = 0; row < part.Count; row++)
            {
                part.CopyCell(row, builder);
            }
        }

        return builder.Build();
    }

    private void CopyCell(int row, TextColumnBuilder builder)
    {
        if (row < 0 || IsNull(row))
        {
            builder.AddNull();
        }
        else
        {
            builder.Add(Cell(row));
        }
    }

    /// <summary>Consecutive cells and where each ends. A null cell's end is stored as its complement.</summary>
    internal readonly record struct Block(byte[] Bytes, int[] Ends)
    {
        public static int Offset(int end) => end ^ (end >> 31);
    }
}
