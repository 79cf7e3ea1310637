namespace MarketMicro.Tapes;

/// <summary>Splits a tape into the series that models read.</summary>
internal static class Grouping
{
    /// <summary>One series a symbol, in ordinal order of the symbols. Equal times keep their input order.</summary>
    public static List<Series> BySymbol(this Tape tape)
    {
        if (tape.Count == 0)
        {
            return [];
        }

        (int[]? order, int[] ends) = SortBySymbol(tape);
        var series = new List<Series>();
        int start = 0;
        foreach (int end in ends)
        {
            if (tape.Times is { } times && !IsInTimeOrder(times, new Series(tape, order, start, end - start)))
            {
                order ??= [.. Enumerable.Range(0, tape.Count)];
                SortByTime(times, order.AsSpan(start..end));
            }

            series.Add(new Series(tape, order, start, end - start));
            start = end;
        }

        return [.. series.OrderBy(one => one.Symbol, StringComparer.Ordinal)];
    }

    /// <summary>One series for each symbol and day on the exchange's calendar.</summary>
    public static List<Series> BySymbolAndDay(this Tape tape) => [.. tape.BySymbol().SelectMany(one => one.Days())];

    /// <summary>A stable counting sort. The order is null where the tape has one symbol.</summary>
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
            (slots[slot], start) = (start, start + slots[slot]);
        }

        int[] order = new int[tape.Count];
        for (int row = 0; row < order.Length; row++)
        {
            order[slots[symbols.Values[row] + 1]++] = row;
        }

        return (order, [.. slots.Distinct().Where(end => end > 0)]);
    }

    private static bool IsInTimeOrder(TimeColumn times, Series series)
    {
        long[] ticks = times.Values;
        for (int i = 1; i < series.Count; i++)
        {
            (int before, int row) = (series.Row(i - 1), series.Row(i));
            if (ticks[row] < ticks[before]
                || (ticks[row] == ticks[before] && times.Nanoseconds is { } finer && finer[row] < finer[before]))
            {
                return false;
            }
        }

        return true;
    }

    private static void SortByTime(TimeColumn times, Span<int> rows)
    {
        long[] keys = new long[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            keys[i] = times.Values[rows[i]];
        }

        keys.AsSpan().Sort(rows);

        // The sort is not stable, so order each run of equal ticks by nanosecond and then by row.
        for (int start = 0, end = 0; start < rows.Length; start = end)
        {
            while (end < rows.Length && keys[end] == keys[start])
            {
                end++;
            }

            for (int i = start; i < end; i++)
            {
                keys[i] = ((long)(times.Nanoseconds?[rows[i]] ?? 0) << 32) + rows[i];
            }

            keys.AsSpan(start..end).Sort(rows[start..end]);
        }
    }
}
