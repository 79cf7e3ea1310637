namespace MarketMicro.Tapes;

/// <summary>How finely a clock stamps its rows.</summary>
internal static class StampStep
{
    /// <summary>The most ticks that divide every time: a minute, or a power of ten up to a second.</summary>
    public static long Of(ReadOnlySpan<long> times)
    {
        long step = TimeSpan.TicksPerMinute;
        for (int i = 0; i < times.Length && step > 1; i++)
        {
            while (times[i] % step != 0)
            {
                step = step > TimeSpan.TicksPerSecond ? TimeSpan.TicksPerSecond : step / 10;
            }
        }

        return step;
    }
}
