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

    public Series(Tape tape, int[]? order, int start, int count) =>
        (Tape, _order, _start, Count) = (tape, order, start, count);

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

    /// <summary>The exchange's date at the first row, or null where the tape has no dates.</summary>
    public DateTime? Date =>
        Tape.WallClock?[Row(0)] is long ticks and >= TimeSpan.TicksPerDay ? new DateTime(ticks).Date : null;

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

    /// <summary>The tape's row that holds this position of the series.</summary>
    public int Row(int index) => _order is null ? _start + index : _order[_start + index];

    public DateTime? Time(int index) => Tape.Times?.ToTime(Tape.Times.Values[Row(index)]);

    public Series Slice(int start, int count) => new(Tape, _order, _start + start, count);

    /// <summary>Splits the series at the exchange's midnight, or where <paramref name="session"/> opens.</summary>
    public List<Series> Days(Session session = default)
    {
        if (Tape.WallClock is not { } clock)
        {
            return [this];
        }

        var days = new List<Series>();
        for (int start = 0, end = 0; start < Count; start = end)
        {
            long next = session.Open(clock[Row(start)]) + TimeSpan.TicksPerDay;
            while (end < Count && clock[Row(end)] < next)
            {
                end++;
            }

            days.Add(Slice(start, end - start));
        }

        return days;
    }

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
}
