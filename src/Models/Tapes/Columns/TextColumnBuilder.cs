using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Fills a <see cref="TextColumn"/> block by block, so that growth never copies the whole column.</summary>
internal sealed class TextColumnBuilder
{
    private const int BlockRows = 1 << 15;

    private readonly List<TextColumn.Block> _blocks = [];
    private byte[] _bytes = new byte[64];
    private int[] _ends = new int[8];
    private int _length;
    private int _rows;

    public int Count => (_blocks.Count * BlockRows) + _rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> cell)
    {
        // Cells are so short that a call to the encoder costs more than this loop.
        Span<byte> room = Reserve(3 * cell.Length);
        int seen = 0;
        for (int i = 0; i < cell.Length; i++)
        {
            seen |= cell[i];
            room[i] = (byte)cell[i];
        }

        End(_length += seen < 0x80 ? cell.Length : Encoding.UTF8.GetBytes(cell, room));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> cell)
    {
        cell.CopyTo(Reserve(cell.Length));
        End(_length += cell.Length);
    }

    /// <summary>Adds the start of some text. Copying a whole vector is faster than copying a short cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddStart(ReadOnlySpan<byte> text, int length)
    {
        if (length > Vector256<byte>.Count || text.Length < Vector256<byte>.Count)
        {
            Add(text[..length]);
            return;
        }

        Vector256.Create(text).CopyTo(Reserve(Vector256<byte>.Count));
        End(_length += length);
    }

    public void AddNull() => End(~_length);

    public TextColumn Build() => new([.. _blocks, OpenBlock()]);

    /// <summary>Builds the column, and starts another in the same room.</summary>
    public TextColumn Drain()
    {
        TextColumn column = Build();
        _blocks.Clear();
        _length = _rows = 0;
        return column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Reserve(int bytes)
    {
        if (_bytes.Length - _length < bytes)
        {
            Array.Resize(ref _bytes, checked(2 * (_length + bytes)));
        }

        return _bytes.AsSpan(_length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void End(int end)
    {
        if (_rows == _ends.Length)
        {
            Array.Resize(ref _ends, 2 * _rows);
        }

        _ends[_rows++] = end;
        if (_rows == BlockRows)
        {
            _blocks.Add(OpenBlock());
            _length = _rows = 0;
        }
    }

    private TextColumn.Block OpenBlock() => new(Copy(_bytes, _length), Copy(_ends, _rows));

    private static T[] Copy<T>(T[] values, int count)
    {
        T[] copy = TextColumn.Block.Allocate<T>(count);
        Array.Copy(values, copy, count);
        return copy;
    }
}
