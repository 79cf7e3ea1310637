using System.Collections;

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
        var traded = new BitArray(Length);
        var seconds = new List<int>();
        long open = -2 * TimeSpan.TicksPerDay;
        foreach (long stamp in stamps)
        {
            if (stamp - open >= TimeSpan.TicksPerDay)
            {
                open = cycle.Open(stamp);
                _days.Add((Length, 0));
            }

            int second = (int)((stamp - open) / TimeSpan.TicksPerSecond);
            _days[^1] = (Math.Min(_days[^1].First, second), second);
            if (!traded[second])
            {
                traded[second] = true;
                seconds.Add(second);
            }
        }

        Seconds = [.. seconds];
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
