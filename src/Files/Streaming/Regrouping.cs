using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Brings the rows of each symbol-day together, by way of the disk. As many rows as may be held are sorted by symbol
/// and day and stored as a run. A part is then a stretch of each run, so every row is written once and read once.
/// </summary>
internal sealed class Regrouping(SymbolDays days, PartSizes sizes, int columns, CancellationToken cancellation)
    : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly List<Queue<Chunk>> _runs = [];
    private readonly List<(Tape Rows, int[] Days)> _held = [];
    private long[] _counts = [];

    /// <summary>The rows in the largest part, once the parts are being read.</summary>
    public long LargestPart { get; private set; }

    /// <param name="block">Numbered rows.</param>
    public void Add(Tape block)
    {
        _held.Add((block, days.Of(block)));
        if (_held.Sum(held => (long)held.Rows.Count) * columns >= sizes.HeldCells)
        {
            Store();
        }
    }

    /// <summary>The parts in order of symbol and day. Within each, the rows are in the order of the file.</summary>
    public IEnumerable<Tape> Parts()
    {
        Store();
        int[] order = [.. Enumerable.Range(0, _counts.Length).Order(Comparer<int>.Create(days.Compare))];
        int[] ranks = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            ranks[order[rank]] = rank;
        }

        long[] rows = Array.ConvertAll(order, number => _counts[number]);
        List<int> ends = sizes.Pack(rows, columns);
        (int Start, int End)[] parts = [.. ends.Prepend(0).Zip(ends)];
        LargestPart = parts.Max(part => rows[part.Start..part.End].Sum());
        return parts.Select(part => NumberedRows.InFileOrder(
            TapeEditing.Concat([.. _runs.SelectMany(run => Take(run, ranks, part.Start, part.End))])));
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>A run's rows whose symbol-days have these ranks. Chunks that are used up leave the run.</summary>
    private IEnumerable<Tape> Take(Queue<Chunk> run, int[] ranks, int start, int end)
    {
        while (run.TryPeek(out Chunk? chunk) && ranks[chunk.First] < end)
        {
            cancellation.ThrowIfCancellationRequested();
            Column[] stored = chunk.Load();
            Tape rows = TableBuilder.Table(chunk.Names.Zip(stored, (name, values) => new NamedColumn(name, values)))
                .WithMark(Mark.Position, stored[chunk.Names.Length]);
            bool goesOn = ranks[chunk.Last] >= end;
            long[] numbers = ((IntegerColumn)stored[^1]).Values;
            yield return goesOn || ranks[chunk.First] < start
                ? rows.Where(row => ranks[numbers[row]] >= start && ranks[numbers[row]] < end)
                : rows;
            if (goesOn)
            {
                break;
            }

            run.Dequeue();
        }
    }

    private void Store()
    {
        if (_held.Count == 0)
        {
            return;
        }

        Tape all = TapeEditing.Concat(_held.ConvertAll(held => held.Rows));
        int[] numbers = [.. _held.SelectMany(held => held.Days)];
        _held.Clear();
        int[] order = Sort(numbers);
        string[] names = all.Columns;
        var run = new Queue<Chunk>();
        for (int start = 0, end; start < order.Length; start = end)
        {
            cancellation.ThrowIfCancellationRequested();
            end = Math.Min(start + sizes.ChunkRows, order.Length);
            while (end < order.Length && numbers[order[end]] == numbers[order[end - 1]])
            {
                end++;
            }

            int[] rows = order[start..end];
            int first = numbers[rows[0]];
            int last = numbers[rows[^1]];
            Tape chunk = all.Take(rows);
            Column[] stored =
            [
                .. chunk.Named.Select(column => column.Values),
                chunk.Marks[Mark.Position],
                new IntegerColumn(first == last ? [] : Array.ConvertAll(rows, row => (long)numbers[row])),
            ];
            run.Enqueue(new Chunk(first, last, names, _scratch.Keep(stored)));
        }

        _runs.Add(run);
    }

    /// <summary>A stable counting sort of rows by symbol and day, which also adds to the count of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Sort(int[] numbers)
    {
        int[] slots = new int[days.All.Count];
        foreach (int number in numbers)
        {
            slots[number]++;
        }

        Array.Resize(ref _counts, slots.Length);
        int[] present = [.. Enumerable.Range(0, slots.Length).Where(number => slots[number] > 0)];
        Array.Sort(present, days.Compare);
        int start = 0;
        foreach (int number in present)
        {
            int count = slots[number];
            _counts[number] += count;
            slots[number] = start;
            start += count;
        }

        int[] order = new int[numbers.Length];
        for (int row = 0; row < order.Length; row++)
        {
            order[slots[numbers[row]]++] = row;
        }

        return order;
    }

    /// <summary>Stored rows, from one symbol-day to another.</summary>
    /// <param name="Load">Gives the cells, the line numbers, and each row's symbol-day if there are several.</param>
    private sealed record Chunk(int First, int Last, string[] Names, Func<Column[]> Load);
}
