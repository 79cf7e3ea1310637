using System;
using System.Globalization;
using System.IO;
using System.Linq;

/// <summary>A tape's stamps with a halt or a burst planted seven tenths through them.</summary>
public sealed class Planting
{
    private const int Past = 1000;
    private const int BurstTrades = 500;

    private readonly long[] _ticks;

    private Planting(long[] ticks, int first, int last)
    {
        _ticks = ticks;
        From = new DateTime(ticks[first]);
        To = new DateTime(ticks[last]);
    }

    /// <summary>The first and last moments at which an alert has found what was planted.</summary>
    public DateTime From { get; }

    public DateTime To { get; }

    /// <summary>The stamps of a file whose first column is the time, without their zone.</summary>
    public static long[] Read(string path) => File.ReadLines(path).Skip(1)
        .Select(line => DateTime.Parse(line.Split(',')[0].TrimEnd('Z'), CultureInfo.InvariantCulture).Ticks)
        .Order().ToArray();

    /// <summary>The number of waits between different stamps.</summary>
    public static int Waits(long[] ticks) => ticks.Distinct().Count() - 1;

    /// <summary>A wait five times the longest of the last 1,000, be that a break or a night.</summary>
    public static Planting Halt(long[] ticks)
    {
        int at = ticks.Length * 7 / 10;
        long longest = Enumerable.Range(at - Past + 1, Past).Max(i => ticks[i] - ticks[i - 1]);
        long delay = (5 * longest) - (ticks[at + 1] - ticks[at]);
        return new Planting(ticks.Select((time, i) => i > at ? time + delay : time).ToArray(), at + 1, at + 1);
    }

    /// <summary>The next 500 trades in a fiftieth of their time, stamped as coarsely as the tape is.</summary>
    public static Planting Burst(long[] ticks)
    {
        int at = ticks.Length * 7 / 10;
        int end = at + BurstTrades;
        long step = new[] { TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond, 1 }
            .First(size => ticks.All(time => time % size == 0));
        long Hasten(long time) => ticks[at] + ((time - ticks[at]) / 50 / step * step);
        long saved = ticks[end] - Hasten(ticks[end]);
        return new Planting(
            ticks.Select((time, i) => i <= at ? time : i <= end ? Hasten(time) : time - saved).ToArray(), at, end);
    }

    public void Write(string path) =>
        File.WriteAllLines(path, _ticks.Select(time => new DateTime(time).ToString("o") + ",1").Prepend("Time,Price"));
}
