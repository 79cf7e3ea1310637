using MarketMicro.Numerics;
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
        int first = Times.Span.CountBelow(other.First + 1) - 1;
        int last = Times.Span.CountBelow(other.Last);
        Range part = Math.Max(0, first)..Math.Min(Count, last + 1);
        return new StampedLevels(Times[part], Levels[part]);
    }
}
