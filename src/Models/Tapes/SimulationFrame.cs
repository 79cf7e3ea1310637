namespace MarketMicro.Tapes;

/// <summary>What all simulated tapes have in common: how many trades, on which days, from which price.</summary>
/// <param name="Count">The number of trades over all days.</param>
internal sealed record SimulationFrame(int Count)
{
    /// <summary>The length of a simulated trading day.</summary>
    public static readonly TimeSpan DayLength = TimeSpan.FromHours(6.5);

    /// <summary>The number of consecutive weekdays that share the trades.</summary>
    public int Days { get; init; } = 1;

    /// <summary>When the first day opens. Later days open at the same hour.</summary>
    public DateTime Start { get; init; } = new(2024, 1, 2, 9, 30, 0);

    public double Price { get; init; } = 100;

    /// <summary>The rows that fall on a day, counted from 0.</summary>
    public Range Rows(int day) => (int)((long)Count * day / Days)..(int)((long)Count * (day + 1) / Days);

    /// <summary>The ticks at which a day opens.</summary>
    public long Open(int day)
    {
        DateTime open = Start.AddDays(7 * (day / 5));
        for (int left = day % 5; left > 0 || (day > 0 && IsWeekend(open)); open = open.AddDays(1))
        {
            left -= left > 0 && !IsWeekend(open) ? 1 : 0;
        }

        return open.Ticks;
    }

    /// <summary>Poisson arrivals that fill each day, in whole microseconds.</summary>
    public TimeColumn Arrivals(Numerics.RandomSource random)
    {
        long[] ticks = new long[Count];
        for (int day = 0; day < Days; day++)
        {
            Span<long> times = ticks.AsSpan(Rows(day));
            long open = Open(day);
            foreach (ref long time in times)
            {
                time =
                    open + (TimeSpan.TicksPerMicrosecond * (long)(random.NextDouble() * DayLength.TotalMicroseconds));
            }

            times.Sort();
        }

        return new TimeColumn(ticks, Start.Kind == DateTimeKind.Utc);
    }

    private static bool IsWeekend(DateTime time) => time.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
}
