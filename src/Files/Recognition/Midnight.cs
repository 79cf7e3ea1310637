using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// Mends times of day that pass midnight under one date, as in a night session. It takes a symbol whose rows run in
/// order across midnight, and end at an earlier time of day than they began.
/// </summary>
internal static class Midnight
{
    private const long Day = TimeSpan.TicksPerDay;
    private const long Noon = Day / 2;
    private const long Evening = 16 * TimeSpan.TicksPerHour;

    /// <summary>Rows that run on into the afternoon have the date of their trading day, and begin on its eve.</summary>
    public static bool BeginsOnEve(long lastTimeOfDay) => lastTimeOfDay >= Noon;

    public static Tape Mend(Tape tape, ReadLog log)
    {
        long[] ticks = tape.Times!.Values;
        if (!Leaps(ticks))
        {
            return tape;
        }

        int[]? symbols = tape.Labels(Field.Symbol)?.Values;
        Dictionary<long, Night> nights = Enumerable.Range(0, ticks.Length)
            .GroupBy(row => (Date: ticks[row] / Day, Symbol: symbols?[row]), row => ticks[row] % Day)
            .Select(rows => (rows.Key.Date, Night: NightOf([.. rows])))
            .Where(found => found.Night is not null)
            .GroupBy(found => found.Date, found => found.Night!)
            .ToDictionary(date => date.Key, date => new Night(date.Min(n => n.Start), date.Max(n => n.End)))
            .Where(date => date.Value.End < date.Value.Start)
            .ToDictionary();
        if (nights.Count == 0)
        {
            return tape;
        }

        log.Warn("The times pass midnight under one date. Those after midnight are put a day later than those before "
            + "it. The date is taken for the evening's, unless the rows run on past noon.");
        return tape.Replace(
            Field.Time, new TimeColumn(Array.ConvertAll(ticks, Place), tape.Times.IsUtc, tape.Times.Nanoseconds));

        long Place(long time) => !nights.TryGetValue(time / Day, out Night? night)
            ? time
            : time + (2 * (time % Day) < night.Start + night.End ? Day : 0)
                - (time >= Day && BeginsOnEve(night.End) ? Day : 0);
    }

    private static bool Leaps(long[] ticks)
    {
        for (int row = 1; row < ticks.Length; row++)
        {
            if (Math.Abs(ticks[row] - ticks[row - 1]) > Noon && ticks[row] / Day == ticks[row - 1] / Day)
            {
                return true;
            }
        }

        return false;
    }

    private static Night? NightOf(long[] clock)
    {
        // Rows that pass midnight end earlier than they begin, so here it is the other way round for newest first.
        if (clock[0] < clock[^1])
        {
            Array.Reverse(clock);
        }

        long[] steps = [.. clock.Zip(clock.Skip(1), (earlier, later) => later - earlier)];
        int passes = steps.Count(step => step < -Noon) - steps.Count(step => step > Noon);
        bool inOrder = steps.Count(step => step is > 0 and <= Noon) > 4 * steps.Count(step => step is < 0 and >= -Noon);
        return passes == 1 && inOrder && clock[0] > clock[^1]
            && (clock[0] >= Evening || steps.Min() < TimeSpan.TicksPerHour - Day)
            ? new Night(clock[0], clock[^1])
            : null;
    }

    /// <summary>The times of day of the first row, before midnight, and of the last.</summary>
    private sealed record Night(long Start, long End);
}
