using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>What a model sees: the rows of one symbol, or of one symbol on one day, in time order.</summary>
/// <remarks>
/// A field that the tape lacks gives an empty span. On a tape that is already in order a span is a slice of its
/// column; otherwise each call gathers a copy, so take it once.
/// </remarks>
internal sealed class Series
{
    // The series is _order[_start..][..Count], or those very rows of the tape where there is no _order.
    private readonly int[]? _order;
    private readonly int _start;

    public Series(Tape tape, int[]? order, int start, int count)
    {
        Tape = tape;
        Count = count;
        _order = order;
        _start = start;
    }

    public Tape Tape { get; }

    public int Count { get; }

    /// <summary>Whether the series is the whole tape, in the tape's own order.</summary>
    public bool IsWholeTape => _order is null && Count == Tape.Count;

    public string? Symbol => (string?)Tape.Labels(Field.Symbol)?[Row(0)];

    /// <summary>What the days of one series share, even when they reach a command on different tapes.</summary>
    public (int Instrument, string? Symbol) Key => (Tape.Instrument, Symbol);

    /// <summary>The file or files that the rows came from.</summary>
    public string? Source => field ??= Tape.Marks.GetValueOrDefault(Mark.Source) is LabelColumn files
        ? Sources.Describe(Enumerable.Range(0, Count).Select(index => files.Label(files.Values[Row(index)])))
        : Tape.Source;

    /// <summary>The date of the first row's trading day, or null where the tape has no dates.</summary>
    public DateTime? Date => Tape.WallClock is { } clock ? Tape.Hours.DateOf(clock[Row(0)]) : null;

    /// <summary>Ticks that never decrease. Use them for durations.</summary>
    public ReadOnlySpan<long> Times => Gather(Tape.Times?.Values);

    /// <summary>Ticks on the exchange's wall clock. Use them for days and hours.</summary>
    public ReadOnlySpan<long> WallClock => Gather(Tape.WallClock);

    /// <summary>Prices at their decimal value: equal prices compare equal.</summary>
    public ReadOnlySpan<double> Prices => Gather(Tape.Numbers(Field.Price)?.Snapped);

    /// <summary>Bids at their decimal value, NaN where there is none.</summary>
    public ReadOnlySpan<double> Bids => Gather(Tape.Numbers(Field.Bid)?.Snapped);

    /// <summary>Asks at their decimal value, NaN where there is none.</summary>
    public ReadOnlySpan<double> Asks => Gather(Tape.Numbers(Field.Ask)?.Snapped);

    /// <summary>Sizes, NaN where there is none.</summary>
    public ReadOnlySpan<double> Sizes => Gather(Tape.Numbers(Field.Size)?.Values);

    /// <summary>The aggressors' sides, 0 where unknown.</summary>
    public ReadOnlySpan<sbyte> Signs => Gather(Tape.Signs(Field.Sign)?.Values);

    /// <summary>A symbol and a day as messages name them. Either may be missing.</summary>
    public static string Name(string? symbol, DateTime? date) =>
        FormattableString.Invariant($"{symbol} {date:yyyy-MM-dd}").Trim();

    /// <summary>The tape's row that holds this position of the series.</summary>
    public int Row(int index) => _order is null ? _start + index : _order[_start + index];

    public DateTime? Time(int index) => Tape.Times?.ToTime(Tape.Times.Values[Row(index)]);

    public Series Slice(int start, int count) => new(Tape, _order, _start + start, count);

    /// <summary>
    /// Splits the series into trading days. Rows outside the stated hours, which only a command that emits every row
    /// still has, make parts of their own.
    /// </summary>
    public List<Series> Days()
    {
        TradingHours hours = Tape.Hours;
        return Split(first => hours.DayOf(first) + TimeSpan.TicksPerDay, hours.CanExclude ? hours.Contains : null);
    }

    /// <summary>Splits the series wherever trading stops: at nights, if the market has any, and at breaks.</summary>
    public List<Series> Stretches(TradingHours hours) => Split(hours.NextInterruption, null);

    /// <summary>This series' values from a column of the whole tape.</summary>
    public ReadOnlySpan<T> Gather<T>(T[]? column)
    {
        if (column is null || _order is null)
        {
            return column is null ? default : column.AsSpan(_start, Count);
        }

        var values = new T[Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = column[_order[_start + i]];
        }

        return values;
    }

    /// <summary>Puts this series' values into a column of the whole tape.</summary>
    public void Scatter<T>(ReadOnlySpan<T> values, T[] column)
    {
        if (_order is null)
        {
            values[..Count].CopyTo(column.AsSpan(_start));
            return;
        }

        for (int i = 0; i < Count; i++)
        {
            column[Row(i)] = values[i];
        }
    }

    /// <param name="endOf">The wall-clock ticks at which the part ends that begins at the given ones.</param>
    /// <param name="isOpen">If given, a part also ends where this changes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Series> Split(Func<long, long> endOf, Func<long, bool>? isOpen)
    {
        if (Tape.WallClock is not { } clock)
        {
            return [this];
        }

        var parts = new List<Series>();
        for (int start = 0, end = 0; start < Count; start = end)
        {
            long next = endOf(clock[Row(start)]);
            bool? open = isOpen?.Invoke(clock[Row(start)]);
            while (end < Count && clock[Row(end)] < next && isOpen?.Invoke(clock[Row(end)]) == open)
            {
                end++;
            }

            parts.Add(Slice(start, end - start));
        }

        return parts;
    }
}
