using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Cells as they were written, packed as UTF-8 so that a cell costs its length plus four bytes.</summary>
internal sealed class TextColumn : Column
{
    /// <summary>How many rows are worth handing to a core.</summary>
    public const int BlockRows = 1 << 14;

    private const int PageShift = 8;

    private readonly Block[] _blocks;

    // Each block's first row, and then the count.
    private readonly int[] _starts;

    // For each page of rows, the block in which it begins.
    private readonly int[] _pages;

    /// <param name="blocks">Of any numbers of rows.</param>
    public TextColumn(IEnumerable<Block> blocks)
    {
        _blocks = [.. blocks];
        _starts = new int[_blocks.Length + 1];
        for (int block = 0; block < _blocks.Length; block++)
        {
            _starts[block + 1] = checked(_starts[block] + _blocks[block].Ends.Length);
        }

        _pages = new int[(Count >> PageShift) + 1];
        for (int block = 0; block < _blocks.Length; block++)
        {
            _pages.AsSpan(PagesBefore(_starts[block])..PagesBefore(_starts[block + 1])).Fill(block);
        }

        static int PagesBefore(int row) => ((row - 1) >> PageShift) + 1;
    }

    public override int Count => _starts[^1];

    /// <summary>Whether no cell holds anything.</summary>
    public bool IsBlank => Array.TrueForAll(_blocks, block => block.Bytes.Length == 0);

    /// <summary>The cells in order, for those who read them all.</summary>
    public IReadOnlyList<(Block Cells, int FirstRow)> Blocks => [.. _blocks.Zip(_starts)];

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

    /// <summary>Stacks columns without copying their cells.</summary>
    public static TextColumn Join(IEnumerable<TextColumn> parts) => new(parts.SelectMany(part => part._blocks));

    /// <summary>Whether any cell has one of these bytes.</summary>
    public bool ContainsAny(ReadOnlySpan<byte> bytes)
    {
        foreach (Block block in _blocks)
        {
            if (block.Bytes.AsSpan().ContainsAny(bytes))
            {
                return true;
            }
        }

        return false;
    }

    public override TextColumn ToText() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Cell(int row)
    {
        int block = BlockOf(row);
        return _blocks[block][row - _starts[block]];
    }

    public string GetString(int row) => Encoding.UTF8.GetString(Cell(row));

    public bool IsNull(int row) => BlockOf(row) is var block && _blocks[block].Ends[row - _starts[block]] < 0;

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
        // Many small blocks would make cells slow to find.
        if (parts.Sum(part => (long)part.Count) >> PageShift >= parts.Count)
        {
            return Join(parts.Cast<TextColumn>());
        }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BlockOf(int row)
    {
        int block = _pages[row >> PageShift];
        while (row >= _starts[block + 1])
        {
            block++;
        }

        return block;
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
        public int Count => Ends.Length;

        public ReadOnlySpan<byte> this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(Bytes, Start(index), Offset(Ends[index]) - Start(index));
        }

        public static int Offset(int end) => end ^ (end >> 31);

        /// <summary>The collector would move an array of middling size twice, so such a one is pinned.</summary>
        public static T[] Allocate<T>(int count) => GC.AllocateUninitializedArray<T>(count, pinned: count >= BlockRows);

        /// <summary>A cell of up to eight bytes, with its first in the lowest, and above it whatever follows.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryGetWord(int index, out ulong word, out int length)
        {
            int start = Start(index);
            length = Offset(Ends[index]) - start;
            return BinaryPrimitives.TryReadUInt64LittleEndian(Bytes.AsSpan(start), out word) && length <= sizeof(ulong);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private int Start(int index) => index == 0 ? 0 : Offset(Ends[index - 1]);
    }
}
