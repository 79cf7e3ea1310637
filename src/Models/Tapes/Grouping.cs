using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>Splits a tape into the series that models read.</summary>
internal static class Grouping
{
    /// <summary>One series a symbol, in ordinal order of the symbols, each in <see cref="TimeOrder"/>.</summary>
    public static List<Series> BySymbol(this Tape tape)
    {
        if (tape.Count == 0)
        {
            return [];
        }

        (int[]? order, int[] ends) = SortBySymbol(tape);
        Range[] symbols = [.. ends.Select((end, i) => (i == 0 ? 0 : ends[i - 1])..end)];
        if (tape.Times is { } times)
        {
            order = SortByTime(tape, times, order, symbols);
        }

        return [.. symbols.Select(rows => Slice(tape, order, rows)).OrderBy(one => one.Symbol, StringComparer.Ordinal)];
    }

    /// <summary>One series for each symbol and day on the exchange's calendar.</summary>
    public static List<Series> BySymbolAndDay(this Tape tape) => [.. tape.BySymbol().SelectMany(one => one.Days())];

    /// <summary>A copy in which each symbol's rows lie together, for a caller that reads them many times.</summary>
    public static Tape InSymbolOrder(this Tape tape) =>
        tape.Count > 0 && SortBySymbol(tape).Order is { } order ? tape.Take(order) : tape;

    /// <summary>A stable counting sort. The order is null where it is the tape's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[]? Order, int[] Ends) SortBySymbol(Tape tape)
    {
        if (tape.Labels(Field.Symbol) is not { } symbols
            || !symbols.Values.AsSpan().ContainsAnyExcept(symbols.Values[0]))
        {
            return (null, [tape.Count]);
        }

        // Slot 0 is for rows without a symbol. Each slot goes from its count to its start, then to its end.
        int[] slots = new int[symbols.Labels.Count + 1];
        foreach (int code in symbols.Values)
        {
            slots[code + 1]++;
        }

        for (int slot = 0, start = 0; slot < slots.Length; slot++)
        {
            int count = slots[slot];
            slots[slot] = start;
            start += count;
        }

        int[] order = new int[tape.Count];
        bool isOwn = true;
        for (int row = 0; row < order.Length; row++)
        {
            int place = slots[symbols.Values[row] + 1]++;
            order[place] = row;
            isOwn &= place == row;
        }

        return (isOwn ? null : order, [.. slots.Distinct().Where(end => end > 0)]);
    }

    /// <summary>Sorts each symbol's part of the order, which stays null if it is the tape's own.</summary>
    private static int[]? SortByTime(Tape tape, TimeColumn times, int[]? order, Range[] symbols)
    {
        // A symbol with a single stamp shows no direction, and takes that of most others.
        var undecided = new List<Range>();
        int newestFirst = 0;
        foreach (Range rows in symbols)
        {
            Series series = Slice(tape, order, rows);
            if (!TimeOrder.Holds(times, series))
            {
                order ??= [.. Enumerable.Range(0, tape.Count)];
                newestFirst += TimeOrder.Sort(tape, order.AsSpan(rows)) ? 1 : 0;
            }
            else if (TimeOrder.Compare(times, series.Row(0), series.Row(series.Count - 1)) == 0)
            {
                undecided.Add(rows);
            }
        }

        if (2 * newestFirst > symbols.Length - undecided.Count)
        {
            undecided.ForEach(rows => order.AsSpan(rows).Reverse());
        }

        return order;
    }

    private static Series Slice(Tape tape, int[]? order, Range rows) =>
        new(tape, order, rows.Start.Value, rows.End.Value - rows.Start.Value);
}
