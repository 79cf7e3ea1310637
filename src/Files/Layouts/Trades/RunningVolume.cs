using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>Snapshots of a market, whose volume is the day's total so far rather than a trade's size.</summary>
internal static class RunningVolume
{
    /// <summary>The sizes of trades rise this often in a row less than once in 300,000 files.</summary>
    private const int Convincing = 8;

    /// <summary>A total may start anew within a calendar day, as at a night session, but seldom.</summary>
    private const int RisesForAFall = 50;

    private static readonly string[] VolumeWords = ["vol", "total", "cum", "成交量", "数量", "出来高", "거래량"];

    /// <summary>The rows at which the total grew, with its growth as their size. Other tapes stay whole.</summary>
    /// <remarks>A column that the user names is taken at its word.</remarks>
    public static Tape Apply(Tape tape, ReadOptions options, ReadLog log)
    {
        bool told = options.Columns.TryGetValue(Field.Size, out string[]? names);
        names ??= new ColumnRecognition(tape.Inputs).Recognize().GetValueOrDefault(Field.Size);
        if (tape.Numbers(Field.Size) is not { } totals || names is not [var name] || !IsVolume(name)
            || !Runs(tape, totals.Values))
        {
            return tape;
        }

        string finding = $"Column '{name}' only grows, and seems to be a running total.";
        if (told)
        {
            log.Warn($"{finding} It is read as the trades' sizes, since -Column names it.");
            return tape;
        }

        log.Warn($"{finding} Size is its growth, which may be several trades, and rows without growth are left out. "
            + "-AllRows reads it as it is.");
        double[] sizes = Growth(tape, totals.Values);
        return tape.Annotate(null, new NamedColumn(Field.Size, new NumberColumn(sizes))).Where(row => sizes[row] != 0);
    }

    private static bool IsVolume(string name) =>
        VolumeWords.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    private static bool Runs(Tape tape, double[] totals)
    {
        int rises = 0;
        int falls = 0;
        var steps = new HashSet<double>();
        foreach ((int row, int before) in Pairs(tape).Where(pair => IsSameDay(tape, pair.Row, pair.Before)))
        {
            double step = totals[row] - totals[before];
            falls += step < 0 ? 1 : 0;
            if (falls > Convincing + (rises / RisesForAFall))
            {
                return false;
            }

            if (step > 0 && ++rises <= RisesForAFall)
            {
                steps.Add(step);
            }
        }

        // Equal steps are a counter. The day's other totals beside it make a short file convincing.
        bool isSnapshot = new ColumnRecognition(tape.Columns).First("openinterest", "preclose", "持仓量") is not null;
        return falls * RisesForAFall <= rises && steps.Count > 1 && (rises >= Convincing || isSnapshot);
    }

    private static double[] Growth(Tape tape, double[] totals)
    {
        double[] sizes = new double[totals.Length];
        var firsts = new List<int>();
        double largest = 0;
        foreach ((int row, int before) in Pairs(tape))
        {
            if (before < 0)
            {
                firsts.Add(row);
                continue;
            }

            // The difference is taken in decimals, so that 0.3 after 0.1 is 0.2.
            bool goesOn = totals[row] >= totals[before] && totals[row] < (double)long.MaxValue;
            sizes[row] = goesOn ? (double)((decimal)totals[row] - (decimal)totals[before]) : totals[row];
            largest = sizes[row] > largest ? sizes[row] : largest;
        }

        // A file that begins in the middle of a day does not tell the size of its first trade.
        firsts.ForEach(row => sizes[row] = totals[row] <= largest ? totals[row] : double.NaN);
        return sizes;
    }

    /// <summary>Each row, oldest first, with the last one of its symbol that had a volume, or -1.</summary>
    private static IEnumerable<(int Row, int Before)> Pairs(Tape tape)
    {
        double[] totals = tape.Numbers(Field.Size)!.Values;
        LabelColumn? symbols = tape.Labels(Field.Symbol);
        int[] latest = [.. Enumerable.Repeat(-1, (symbols?.Labels.Count ?? 0) + 1)];
        bool backwards = IsNewestFirst(tape.Times?.Values ?? []);
        for (int place = 0; place < tape.Count; place++)
        {
            int row = backwards ? tape.Count - 1 - place : place;
            int symbol = symbols?.Values[row] + 1 ?? 0;
            yield return (row, latest[symbol]);
            latest[symbol] = double.IsNaN(totals[row]) ? latest[symbol] : row;
        }
    }

    private static bool IsNewestFirst(long[] ticks)
    {
        int rises = 0;
        for (int row = 1; row < ticks.Length; row++)
        {
            rises += ticks[row].CompareTo(ticks[row - 1]);
        }

        return rises < 0;
    }

    private static bool IsSameDay(Tape tape, int row, int before) =>
        before >= 0
        && tape.Times?.Values[row] / TimeSpan.TicksPerDay == tape.Times?.Values[before] / TimeSpan.TicksPerDay;
}
