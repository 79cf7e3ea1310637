using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>Spells with the mean duration at their times of day, which is all that a test reads.</summary>
/// <param name="Pattern">What each spell's seconds are divided by.</param>
/// <param name="Periods">Equal for spells that began at about the same time of day, under the same pattern.</param>
internal sealed record DurationSample(Spell[] Spells, double[] Pattern, int[] Periods)
{
    // A weekday with less would mistake the mood of single days for a pattern.
    private const int FewestDaysPerWeekday = 4;
    private const int FewestSpellsPerWeekday = 500;

    // Of n spells, a period holds about this many times the root of n.
    private const double PeriodScale = 2.5;

    public bool IsAdjusted => Periods.Any(period => period != Periods[0]);

    public IEnumerable<double> Durations => Spells.Zip(Pattern, (spell, mean) => spell.Seconds / mean);

    /// <summary>A weekday has its own pattern where it has the data. The others share that of all days.</summary>
    public static DurationSample Of(Spells spells, bool adjust)
    {
        Spell[] all = spells.All;
        var sample = new DurationSample(all, new double[all.Length], new int[all.Length]);
        Array.Fill(sample.Pattern, 1);
        if (!adjust)
        {
            return sample;
        }

        int periods = 0;
        double periodSize = PeriodScale * Math.Sqrt(all.Length);
        int[] everyDay = [.. Enumerable.Range(0, all.Length)];
        Apply([.. everyDay]);
        foreach (IGrouping<long, int> weekday in everyDay.GroupBy(i => Day(i) % 7))
        {
            if (weekday.Count() >= FewestSpellsPerWeekday && weekday.DistinctBy(Day).Count() >= FewestDaysPerWeekday)
            {
                Apply([.. weekday]);
            }
        }

        return sample;

        long Day(int i) => spells.Session.Open(all[i].Clock) / TimeSpan.TicksPerDay;

        void Apply(int[] members)
        {
            long[] times = Array.ConvertAll(members, i => spells.Session.SinceOpen(all[i].Clock));
            var pattern = DailyPattern.Fit(times, Array.ConvertAll(members, i => all[i].Seconds));
            Array.Sort(times, members);
            foreach ((int first, int end) in Array.ConvertAll(times, pattern.KnotOf).EqualRuns())
            {
                // The spline misses some of a steep open, so a well-filled half-hour is cut into several periods.
                long parts = pattern.Knots == 1 ? 1 : Math.Max(1, (long)Math.Round((end - first) / periodSize));
                for (int k = first; k < end; k++)
                {
                    sample.Pattern[members[k]] = pattern.At(times[k]);
                    sample.Periods[members[k]] = periods + (int)((k - first) * parts / (end - first));
                }

                periods += (int)parts;
            }
        }
    }

    /// <summary>The spells that have another one <paramref name="lag"/> later in their run.</summary>
    public static int[] Pairs(int[] runs, int lag) =>
        [.. Enumerable.Range(0, Math.Max(0, runs.Length - lag)).Where(i => runs[i] == runs[i + lag])];

    /// <inheritdoc cref="Pairs(int[], int)"/>
    public int[] Pairs(int lag) => Pairs(Array.ConvertAll(Spells, spell => spell.Run), lag);
}
