namespace MarketMicro.Tapes;

/// <summary>
/// All days of a tape laid over each other. What is empty here is empty on every day, so a one-off halt leaves no
/// trace, and the days of a thin tape add up to a dense one. Times are seconds since the day's start.
/// </summary>
internal sealed class FoldedDay
{
    public const int Length = 24 * 60 * 60;

    private readonly List<(int First, int Last)> _days = [];

    /// <param name="stamps">Wall-clock ticks, in order.</param>
    public FoldedDay(long[] stamps, Session cycle)
    {
        Start = cycle.Start;
        var traded = new HashSet<int>();
        long open = long.MinValue;
        foreach (long stamp in stamps)
        {
            int second = (int)(cycle.SinceOpen(stamp) / TimeSpan.TicksPerSecond);
            if (cycle.Open(stamp) != open)
            {
                open = cycle.Open(stamp);
                _days.Add((second, second));
            }

            _days[^1] = (_days[^1].First, second);
            traded.Add(second);
        }

        Seconds = [.. traded];
        Array.Sort(Seconds);
    }

    /// <summary>The time of day of second 0.</summary>
    public TimeSpan Start { get; }

    /// <summary>The seconds in which any day has a trade, in order.</summary>
    public int[] Seconds { get; }

    /// <summary>The seconds from the latest trade, through the turn of the day, to the earliest.</summary>
    public int LullAtTurn => Seconds.Length == 0 ? Length : Length - Seconds[^1] + Seconds[0];

    /// <summary>The number of days that have trades both before and after a second.</summary>
    public int DaysAcross(int second) => _days.Count(day => day.First < second && second < day.Last);
}
