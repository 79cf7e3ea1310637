namespace MarketMicro.Tapes;

/// <summary>
/// Finds the holes in a folded day that are breaks: far longer than any wait in the steady trading on both sides.
/// Waits are compared with waits, since trades cluster too much for a count of the missing ones to prove anything.
/// </summary>
/// <remarks>
/// One or two days cannot show that a hole recurs, so it must also begin or end on a multiple of five minutes, as
/// timetables do and halts do not. All times are seconds.
/// </remarks>
internal static class BreakFinder
{
    private const int Minute = 60;
    private const int RoundTime = 5 * Minute;
    private const int ShortestBreak = 2 * Minute;
    private const int ShortestFlank = 15 * Minute;
    private const int LongestFlank = 30 * Minute;
    private const int FewestInFlank = 15;
    private const int FewestDaysToRecur = 3;

    /// <summary>How many times longer than the longest wait beside it a break is.</summary>
    private const int Contrast = 5;

    /// <summary>The most seconds with a trade, such as a late report, that a break may hold.</summary>
    private const int MostStrays = 10;

    /// <summary>How far a stamp may spill over the edge of a break.</summary>
    private const int Spill = 5;

    public static IEnumerable<Session> Find(FoldedDay day)
    {
        int[] seconds = day.Seconds;
        for (int before = 0; before < seconds.Length - 1; before++)
        {
            int furthest = Math.Min(before + 1 + MostStrays, seconds.Length - 1);
            bool opensHole = seconds[before + 1] - seconds[before] >= Minute;
            for (int after = before + 1; opensHole && after <= furthest; after++)
            {
                if (Judge(day, before, after) is { } pause)
                {
                    yield return pause;
                    before = after - 1;
                    break;
                }
            }
        }
    }

    /// <summary>The break between two places in the day's seconds, if that hole is one.</summary>
    private static Session? Judge(FoldedDay day, int before, int after)
    {
        int[] seconds = day.Seconds;
        int last = seconds[before];
        int next = seconds[after];
        int flank = Math.Clamp(next - last, ShortestFlank, LongestFlank);
        int usual = Math.Max(LongestWait(seconds, before, -1, flank), LongestWait(seconds, after, 1, flank));
        int meanWait = (next - last) / (after - before);
        int outerWait = Math.Min(seconds[before + 1] - last, next - seconds[after - 1]);
        if (next - last < ShortestBreak || meanWait / Contrast < usual || outerWait <= usual)
        {
            return null;
        }

        int days = day.DaysAcross((last + next) / 2);
        int origin = (int)day.Start.TotalSeconds;
        int start = Edge(origin + last, 1, usual);
        int end = Edge(origin + next, -1, usual);
        bool isTimetabled = start % RoundTime == 0 || end % RoundTime == 0;
        return days >= (isTimetabled ? 1 : FewestDaysToRecur) ? new Session(TimeOfDay(start), TimeOfDay(end)) : null;
    }

    /// <summary>The longest wait in the flank on one side, or the largest number if the flank is too thin.</summary>
    private static int LongestWait(int[] seconds, int edge, int direction, int flank)
    {
        int longest = 0;
        int reached = 0;
        int count = 0;
        for (int i = edge + direction; i >= 0 && i < seconds.Length; i += direction)
        {
            int distance = Math.Abs(seconds[i] - seconds[edge]);
            if (distance > flank)
            {
                break;
            }

            longest = Math.Max(longest, distance - reached);
            reached = distance;
            count++;
        }

        return count < FewestInFlank ? int.MaxValue : Math.Max(longest, flank - reached);
    }

    /// <summary>The roundest time that lies within two usual waits of the trade, on the side of the hole.</summary>
    private static int Edge(int trade, int direction, int usual)
    {
        foreach (int step in (ReadOnlySpan<int>)[3 * RoundTime, RoundTime, Minute])
        {
            int round = direction > 0 ? (trade - Spill + step - 1) / step * step : (trade + Spill) / step * step;
            if (Math.Abs(round - trade) <= Math.Max(2 * usual, Spill))
            {
                return round;
            }
        }

        return trade;
    }

    private static TimeSpan TimeOfDay(int second) => TimeSpan.FromSeconds(second % FoldedDay.Length);
}
