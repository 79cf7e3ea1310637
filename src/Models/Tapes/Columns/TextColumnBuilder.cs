using System.Text;

namespace MarketMicro.Tapes;

/// <summary>Fills a <see cref="TextColumn"/> block by block, so that growth never copies the whole column.</summary>
internal sealed class TextColumnBuilder
{
    private readonly List<TextColumn.Block> _blocks = [];
    private byte[] _bytes = new byte[64];
    private int[] _ends = new int[8];
    private int _length;
    private int _rows;

    public int Count => (_blocks.Count * TextColumn.BlockRows) + _rows;

    public void Add(ReadOnlySpan<char> cell) => End(_length += Encoding.UTF8.GetBytes(cell, Reserve(3 * cell.Length)));

    public void Add(ReadOnlySpan<byte> cell)
    {
        cell.CopyTo(Reserve(cell.Length));
        End(_length += cell.Length);
    }

    public void AddNull() => End(~_length);

    public TextColumn Build() => new([.. _blocks, OpenBlock()], Count);

    private Span<byte> Reserve(int bytes)
    {
        if (_bytes.Length - _length < bytes)
        {
            Array.Resize(ref _bytes, checked(2 * (_length + bytes)));
        }

        return _bytes.AsSpan(_length);
    }

    private void End(int end)
    {
        if (_rows == _ends.Length)
        {
            Array.Resize(ref _ends, 2 * _rows);
        }

        _ends[_rows++] = end;
        if (_rows == TextColumn.BlockRows)
        {
            _blocks.Add(OpenBlock());
            _length = _rows = 0;
        }
    }

    private TextColumn.Block OpenBlock() => new(_bytes[.._length], _ends[.._rows]);
}
