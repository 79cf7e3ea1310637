using System.Runtime.CompilerServices;
using System.Text;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Numbers the distinct words of a column in the order in which they come.</summary>
internal sealed class CodeBook
{
    private const int RecentBits = 10;

    private readonly Dictionary<ReadOnlyMemory<byte>, int> _known = new(new ByteComparer());

    // Short cells by their bytes and their length, which spares most of them the dictionary.
    private readonly (ulong Key, int Code)[] _recent = new (ulong, int)[1 << RecentBits];
    private byte[] _last = [];
    private int _lastLength;
    private int _lastCode = LabelColumn.Missing;

    public List<string> Labels { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Encode(TextColumn.Block cells, Span<int> codes)
    {
        for (int index = 0; index < codes.Length; index++)
        {
            if (!cells.TryGetWord(index, out ulong word, out int length) || length is 0 or sizeof(ulong))
            {
                codes[index] = Find(cells[index]);
                continue;
            }

            ulong key = (word << (8 * (sizeof(ulong) - length))) | (uint)length;
            ref (ulong Key, int Code) recent = ref _recent[Hashing.Slot(key, RecentBits)];
            if (recent.Key != key)
            {
                recent = (key, Find(cells[index]));
            }

            codes[index] = recent.Code;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Find(ReadOnlySpan<byte> cell)
    {
        cell = Cell.Trim(cell);
        if (cell.IsEmpty)
        {
            return LabelColumn.Missing;
        }

        if (!cell.SequenceEqual(_last.AsSpan(0, _lastLength)))
        {
            _last = _last.Length < cell.Length ? new byte[2 * cell.Length] : _last;
            _lastLength = cell.Length;
            cell.CopyTo(_last);
            if (!_known.TryGetValue(_last.AsMemory(0, cell.Length), out _lastCode))
            {
                _known[cell.ToArray()] = _lastCode = Labels.Count;
                Labels.Add(Encoding.UTF8.GetString(cell));
            }
        }

        return _lastCode;
    }

    private sealed class ByteComparer : IEqualityComparer<ReadOnlyMemory<byte>>
    {
        public bool Equals(ReadOnlyMemory<byte> x, ReadOnlyMemory<byte> y) => x.Span.SequenceEqual(y.Span);

        public int GetHashCode(ReadOnlyMemory<byte> bytes)
        {
            var hash = default(HashCode);
            hash.AddBytes(bytes.Span);
            return hash.ToHashCode();
        }
    }
}
