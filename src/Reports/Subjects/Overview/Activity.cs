using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>The volume in each interval of the clock that traded, or without sizes the number of trades.</summary>
/// <param name="Intervals">Each starts at some ticks on the exchange's clock.</param>
internal sealed record Activity(TimeSpan Length, bool IsVolume, List<(long Start, double Amount)> Intervals)
{
    private static readonly int[] Seconds = [1, 5, 10, 30, 60, 300, 900, 1800, 3600, 86_400];

    /// <summary>Takes the shortest length that covers the hours of trading in so many intervals, up to a day.</summary>
    public static Activity Of(TradeDigest digest, int most)
    {
        long[] clock = [.. digest.Trades.WallClock];
        long open = digest.Trades.Days().Sum(Duration);
        var length = TimeSpan.FromSeconds(
            Seconds.FirstOrDefault(seconds => open <= most * seconds * TimeSpan.TicksPerSecond, Seconds[^1]));
        bool isVolume = digest.Volume > 0;
        var amounts = new SortedDictionary<long, double>();
        for (int i = 0; i < clock.Length; i++)
        {
            long start = clock[i] - (clock[i] % length.Ticks);
            amounts[start] = amounts.GetValueOrDefault(start) + (isVolume ? digest.Sizes[i].OrNull() ?? 0 : 1);
        }

        return new Activity(length, isVolume, [.. amounts.Select(interval => (interval.Key, interval.Value))]);

        static long Duration(Series day) => (day.Time(day.Count - 1) - day.Time(0))!.Value.Ticks;
    }
}
