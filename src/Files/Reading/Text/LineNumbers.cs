using System.Runtime.CompilerServices;

namespace MarketMicro.Files;

/// <summary>Each row's line: its index plus a shift, which changes only after lines that are not rows.</summary>
internal sealed class LineNumbers
{
    private readonly List<int> _rows = [];
    private readonly List<long> _shifts = [];
    private long _next;

    public int Count { get; private set; }

    public long Of(int row) => row + _shifts[_rows.BinarySearch(row) is var at && at >= 0 ? at : ~at - 1];

    /// <summary>Adds rows on consecutive lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long line, int rows = 1)
    {
        if (line != _next)
        {
            _rows.Add(Count);
            _shifts.Add(line - Count);
        }

        _next = line + rows;
        Count += rows;
    }

    public void Add(LineNumbers later)
    {
        for (int run = 0; run < later._rows.Count; run++)
        {
            int end = run + 1 < later._rows.Count ? later._rows[run + 1] : later.Count;
            Add(later._rows[run] + later._shifts[run], end - later._rows[run]);
        }
    }
}
