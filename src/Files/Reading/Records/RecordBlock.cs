using System.Text;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

internal delegate T CellDecoder<out T>(ReadOnlySpan<byte> cell);

/// <summary>Where a column's cell stands in each record, and how such cells become a column.</summary>
internal sealed record RecordField(string Name, Range Bytes, Func<RecordBlock, Range, Column> Decode);

/// <summary>Records of one width, gathered so that they can be decoded a column at a time.</summary>
internal sealed class RecordBlock(int width)
{
    private const int Capacity = 4 * TextColumn.BlockRows;

    private byte[] _bytes = new byte[16 * width];

    public int Count { get; private set; }

    public bool IsFull => Count == Capacity;

    /// <summary>Text without the blanks or zero bytes that pad it. A cell of padding alone is missing.</summary>
    public static TextColumn Text(RecordBlock block, Range bytes)
    {
        var cells = new TextColumnBuilder();
        for (int row = 0; row < block.Count; row++)
        {
            if (block[row][bytes].Trim(" \0"u8) is { IsEmpty: false } cell && Ascii.IsValid(cell))
            {
                cells.Add(cell);
            }
            else
            {
                cells.AddNull();
            }
        }

        return cells.Build();
    }

    /// <summary>Keeps the record's first bytes, as many as the block is wide.</summary>
    public void Add(ReadOnlySpan<byte> record)
    {
        if (_bytes.Length == Count * width)
        {
            Array.Resize(ref _bytes, 2 * _bytes.Length);
        }

        record[..width].CopyTo(_bytes.AsSpan(Count++ * width));
    }

    public T[] Map<T>(Range bytes, CellDecoder<T> decode)
    {
        var values = new T[Count];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = decode(this[row][bytes]);
        }

        return values;
    }

    /// <summary>Decodes the records, and empties the block.</summary>
    public List<NamedColumn> Drain(IEnumerable<RecordField> fields)
    {
        List<NamedColumn> columns =
            [.. fields.Select(field => new NamedColumn(field.Name, field.Decode(this, field.Bytes)))];
        Count = 0;
        return columns;
    }

    private ReadOnlySpan<byte> this[int row] => _bytes.AsSpan(row * width, width);
}
