using System.Runtime.CompilerServices;

namespace MarketMicro.Tapes;

/// <summary>Puts one symbol's rows in the order in which they happened.</summary>
/// <remarks>
/// Rows with one stamp keep their order, except where the input runs newest first: there the last of them happened
/// first. That is judged for each run of rows in which time never rises, since an input may be a stack of files or
/// days that run either way.
/// </remarks>
internal static class TimeOrder
{
    // A run that falls so often is no accident of late reports or of shuffling.
    private const int SureFalls = 8;

    // A day with fewer steps from one stamp to another takes its direction from all the days.
    private const int FewestSteps = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Holds(TimeColumn times, Series series)
    {
        long[] ticks = times.Values;
        for (int i = 1; i < series.Count; i++)
        {
            if ((ticks[series.Row(i)] < ticks[series.Row(i - 1)] || times.Nanoseconds is not null)
                && Compare(times, series.Row(i), series.Row(i - 1)) < 0)
            {
                return false;
            }
        }

        return true;
    }

    public static int Compare(TimeColumn times, int row, int other) =>
        times.Values[row] != times.Values[other] || times.Nanoseconds is not { } finer
            ? times.Values[row].CompareTo(times.Values[other])
            : finer[row].CompareTo(finer[other]);

    /// <summary>Sorts rows that are given in input order, and tells whether they mostly ran newest first.</summary>
    public static bool Sort(Tape tape, Span<int> rows)
    {
        bool newestFirst = TurnRound(tape.Times!, tape.WallClock!, rows);
        SortStably(tape.Times!, rows);
        return newestFirst;
    }

    /// <summary>Reverses each stretch that runs newest first.</summary>
    private static bool TurnRound(TimeColumn times, long[] clock, Span<int> rows)
    {
        (Dictionary<long, Steps> days, Steps all) = CountSteps(times, clock, rows);
        List<Run> runs = FindRuns(times, rows);
        var stretches = new List<Range>();
        for (int i = 0; i < runs.Count; i++)
        {
            Run run = runs[i];
            Steps day = days.GetValueOrDefault(Day(clock, rows[run.Start]));
            bool backwards = (day.Count >= FewestSteps ? day : all).AreBackwards;
            bool climbs = run.Falls == 0
                && ((i > 0 && IsRung(runs[i - 1], run, clock, rows))
                    || (i + 1 < runs.Count && IsRung(runs[i + 1], run, clock, rows)));
            if (run.Falls < SureFalls && (!backwards || climbs))
            {
                continue;
            }

            // A run that falls below the start of the stretch before it carries that on, after a row out of place.
            // One that stays above is a later file.
            if (stretches is [.., var last] && last.End.Value == run.Start
                && Compare(times, rows[run.End - 1], rows[last.Start]) < 0)
            {
                stretches[^1] = last.Start..run.End;
            }
            else
            {
                stretches.Add(run.Start..run.End);
            }
        }

        foreach (Range stretch in stretches)
        {
            rows[stretch].Reverse();
        }

        return all.AreBackwards;
    }

    /// <summary>Whether a run's neighbour is a single stamp of the same day, as in rows that run forwards.</summary>
    private static bool IsRung(Run neighbour, Run run, long[] clock, ReadOnlySpan<int> rows) =>
        neighbour.Falls == 0 && Day(clock, rows[neighbour.Start]) == Day(clock, rows[run.Start]);

    /// <summary>Steps between days count only where no day has any, as with dates that have no time of day.</summary>
    private static (Dictionary<long, Steps> Days, Steps All) CountSteps(
        TimeColumn times, long[] clock, ReadOnlySpan<int> rows)
    {
        var days = new Dictionary<long, Steps>();
        Steps within = default;
        Steps between = default;
        for (int i = 1; i < rows.Length; i++)
        {
            int step = Compare(times, rows[i], rows[i - 1]);
            long day = Day(clock, rows[i]);
            if (day == Day(clock, rows[i - 1]))
            {
                days[day] = days.GetValueOrDefault(day).With(step);
                within = within.With(step);
            }
            else
            {
                between = between.With(step);
            }
        }

        return (days, within.Count > 0 ? within : between);
    }

    private static List<Run> FindRuns(TimeColumn times, ReadOnlySpan<int> rows)
    {
        var runs = new List<Run>();
        int start = 0;
        int falls = 0;
        for (int end = 1; end <= rows.Length; end++)
        {
            int step = end < rows.Length ? Compare(times, rows[end], rows[end - 1]) : 1;
            falls += step < 0 ? 1 : 0;
            if (step > 0)
            {
                runs.Add(new Run(start, end, falls));
                start = end;
                falls = 0;
            }
        }

        return runs;
    }

    private static long Day(long[] clock, int row) => clock[row] / TimeSpan.TicksPerDay;

    private static void SortStably(TimeColumn times, Span<int> rows)
    {
        int[] given = [.. rows];
        long[] keys = Array.ConvertAll(given, row => times.Values[row]);
        int[] places = [.. Enumerable.Range(0, given.Length)];
        Array.Sort(keys, places);

        // That sort is not stable, so order each run of equal ticks by nanosecond and then by place.
        for (int start = 0, end = 0; start < given.Length; start = end)
        {
            while (end < given.Length && keys[end] == keys[start])
            {
                end++;
            }

            for (int i = start; i < end; i++)
            {
                keys[i] = ((long)(times.Nanoseconds?[given[places[i]]] ?? 0) << 32) + places[i];
            }

            keys.AsSpan(start..end).Sort(places.AsSpan(start..end));
        }

        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = given[places[i]];
        }
    }

    /// <summary>Consecutive rows in which time never rises.</summary>
    private readonly record struct Run(int Start, int End, int Falls);

    private readonly record struct Steps(long Rises, long Falls)
    {
        public long Count => Rises + Falls;

        public bool AreBackwards => Falls > 2 * Rises;

        public Steps With(int step) => new(Rises + (step > 0 ? 1 : 0), Falls + (step < 0 ? 1 : 0));
    }
}
