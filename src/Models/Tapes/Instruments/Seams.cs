namespace MarketMicro.Tapes;

/// <summary>
/// Finds where one file may end and another begin among rows that have neither a file nor a symbol, as those of
/// <c>Import-Csv *.csv</c> have: time leaps between two stretches that are in order, and the price leaps with it.
/// </summary>
internal static class Seams
{
    private const int StretchRows = 10;

    // A step back in time is the stronger sign, so it needs less of the price.
    private const double StepWhenBack = 0.1;
    private static readonly double StepWhenAhead = Math.Log(2);

    /// <summary>The rows of each instrument. Without a seam the list is empty.</summary>
    public static List<int[]> Cut(Tape tape)
    {
        if (Find(tape) is not [_, ..] seams)
        {
            return [];
        }

        var sorter = new InstrumentSorter();
        return
        [
            .. seams.Prepend(0)
                .Zip(seams.Append(tape.Count), (start, end) => Enumerable.Range(start, end - start).ToArray())
                .GroupBy(rows => sorter.Place(new Footprint(tape.Take(rows))))
                .Select(stretches => stretches.SelectMany(rows => rows).ToArray()),
        ];
    }

    /// <summary>The rows before which to cut.</summary>
    private static List<int> Find(Tape tape)
    {
        List<int> seams = [];
        if (tape.Source is not null || tape.Has(Field.Symbol) || tape.Times?.Values is not { } times
            || (tape.Numbers(Field.Price) ?? tape.Numbers(Field.Bid))?.Values is not { } prices)
        {
            return seams;
        }

        for (int row = StretchRows; row <= tape.Count - StretchRows; row++)
        {
            long pause = times[row] - times[row - 1];
            if (pause is < 0 or > Continuation.LongPause && IsInOrder(row - StretchRows) && IsInOrder(row))
            {
                ReadOnlySpan<double> before = prices.AsSpan(row - StretchRows, StretchRows);
                ReadOnlySpan<double> after = prices.AsSpan(row, StretchRows);
                double step = Math.Abs(Extent.Level(after) - Extent.Level(before));
                double leap = Math.Abs(Math.Log(after[0] / before[^1]));
                if (Math.Min(step, leap) > (pause < 0 ? StepWhenBack : StepWhenAhead))
                {
                    seams.Add(row);
                }
            }
        }

        return seams;

        bool IsInOrder(int start) => Enumerable.Range(start + 1, StretchRows - 1).All(i => times[i] >= times[i - 1]);
    }
}
