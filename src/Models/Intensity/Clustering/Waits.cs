using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>The seconds from arrival to arrival, in runs that no night or break interrupts.</summary>
internal sealed record Waits(double[] Seconds, Waits.Run[] Runs)
{
    public double Mean { get; } = Seconds.Length > 0 ? Seconds.Average() : double.NaN;

    /// <summary>The greatest log-likelihood of arrivals at a constant rate.</summary>
    public double AtConstantRate => -Seconds.Length * (Math.Log(Mean) + 1);

    /// <param name="asPrinted">Whether each new time stamp is an arrival, and not each order.</param>
    /// <param name="fromOpen">Whether the time from a stated opening to the first arrival is a wait too.</param>
    public static Waits Of(Series trades, bool asPrinted, bool fromOpen)
    {
        TradingHours hours = trades.Tape.Hours;
        bool[]? arrives = asPrinted ? null : Arrivals.Of(trades, causal: false).Starts;
        var seconds = new List<double>(trades.Count);
        var runs = new List<Run>();
        int offset = 0;
        foreach (Series stretch in trades.Stretches(hours))
        {
            int first = seconds.Count;
            long start = trades.Tape.WallClock![stretch.Row(0)];
            bool opens = fromOpen && hours.Cycle.Start > TimeSpan.Zero && hours.Session is not null
                && !hours.Interrupts(hours.Cycle.Open(start), start);
            if (opens)
            {
                Add(hours.Cycle.SinceOpen(start));
            }

            ReadOnlySpan<long> times = stretch.Times;
            for (int i = 1, latest = 0; i < times.Length; i++)
            {
                if (times[i] > times[latest] && arrives?[offset + i] != false)
                {
                    Add(times[i] - times[latest]);
                    latest = i;
                }
            }

            runs.Add(new Run(first, seconds.Count, opens));
            offset += stretch.Count;
        }

        return new Waits([.. seconds], [.. runs]);

        void Add(long ticks) => seconds.Add((double)ticks / TimeSpan.TicksPerSecond);
    }

    /// <summary>The share of the waits that are as short as the shortest. It is large if the clock is coarse.</summary>
    public double ShareOfShortest() =>
        Seconds.AsSpan().Count(Seconds.Where(wait => wait > 0).Min()) / (double)Seconds.Length;

    /// <summary>The waits from <c>First</c> up to <c>Next</c>.</summary>
    /// <param name="FromOpen">Whether the first of them began at the opening, and not at an arrival.</param>
    internal readonly record struct Run(int First, int Next, bool FromOpen);
}
