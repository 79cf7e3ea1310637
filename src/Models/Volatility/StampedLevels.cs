using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>A day's log price as a function of time. Of the trades that share a stamp, the last one counts.</summary>
/// <param name="Times">Ticks that rise strictly.</param>
internal readonly record struct StampedLevels(ReadOnlyMemory<long> Times, ReadOnlyMemory<double> Levels)
{
    public int Count => Times.Length;

    public long First => Times.Span[0];

    public long Last => Times.Span[^1];

    public static StampedLevels Of(Series day)
    {
        long[] times = day.Times.ToArray();
        double[] levels = TickMeasures.LevelsOf(day, day.Tape.Hours);
        int count = 0;
        for (int i = 0; i < times.Length; i++)
        {
            if (i + 1 == times.Length || times[i + 1] != times[i])
            {
                times[count] = times[i];
                levels[count++] = levels[i];
            }
        }

        return new StampedLevels(times.AsMemory(0, count), levels.AsMemory(0, count));
    }

    /// <summary>The part whose returns reach into the time from another path's first trade to its last.</summary>
    public StampedLevels During(StampedLevels other)
    {
        int from = Times.Span.BinarySearch(other.First);
        int to = Times.Span.BinarySearch(other.Last);
        Range part = Math.Max(0, from < 0 ? ~from - 1 : from)..Math.Min(Count, (to < 0 ? ~to : to) + 1);
        return new StampedLevels(Times[part], Levels[part]);
    }

    /// <summary>The step of the stamps: the largest power of ten in ticks, up to a second, or a minute.</summary>
    public long Resolution()
    {
        long step = TimeSpan.TicksPerMinute;
        foreach (long time in Times.Span)
        {
            while (time % step != 0)
            {
                step = step > TimeSpan.TicksPerSecond ? TimeSpan.TicksPerSecond : step / 10;
            }
        }

        return step;
    }
}
