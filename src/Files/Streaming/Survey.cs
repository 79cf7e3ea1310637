using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MarketMicro.Files;

/// <summary>Finds out whether a file can be cut into parts as it stands, and where.</summary>
internal sealed class Survey(SymbolDays days, PartSizes sizes, int columns)
{
    // By the number of the symbol-day, and so in order of their starts.
    private readonly List<Stretch> _stretches = [];
    private long _rows;
    private bool _isInterleaved;

    private int HeldRows => sizes.HeldCells / columns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Tape block)
    {
        foreach (int number in _isInterleaved ? [] : days.Of(block))
        {
            if (number == _stretches.Count)
            {
                _stretches.Add(new Stretch(_rows, _rows));
            }

            ref Stretch stretch = ref CollectionsMarshal.AsSpan(_stretches)[number];
            _isInterleaved |= stretch.End < _rows && _rows - stretch.Start >= HeldRows;
            stretch.End = ++_rows;
        }
    }

    /// <summary>The rows of the file up to the end of each part, or null if they have to be regrouped.</summary>
    public List<long>? Cuts()
    {
        if (_isInterleaved || !DaysRunForwards())
        {
            return null;
        }

        List<Stretch> closed = [];
        foreach (Stretch next in _stretches)
        {
            if (closed is not [.., var open] || next.Start >= open.End)
            {
                closed.Add(next);
                continue;
            }

            closed[^1] = open with { End = Math.Max(open.End, next.End) };
            if (closed[^1].End - open.Start > HeldRows)
            {
                return null;
            }
        }

        return sizes.Pack(closed.ConvertAll(one => one.End - one.Start), columns)
            .ConvertAll(end => closed[end - 1].End);
    }

    /// <summary>Commands carry what they have learnt from each of a symbol's days to the next.</summary>
    private bool DaysRunForwards() => days.All.GroupBy(one => one.Symbol, one => one.Day)
        .All(symbol => symbol.Zip(symbol.Skip(1)).All(pair => pair.First < pair.Second));

    /// <summary>The rows of the file from the first of some symbol-days to the last.</summary>
    private record struct Stretch(long Start, long End);
}
