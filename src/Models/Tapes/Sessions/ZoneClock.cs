namespace MarketMicro.Tapes;

/// <summary>Converts between UTC and an exchange's wall clock.</summary>
internal static class ZoneClock
{
    /// <summary>The time on the exchange's clock, where that is known.</summary>
    public static DateTime OnClock(this DateTime time, TimeZoneInfo? zone) =>
        zone is not null && time.Kind == DateTimeKind.Utc ? TimeZoneInfo.ConvertTimeFromUtc(time, zone) : time;

    public static long[] ToWallClock(long[] utc, TimeZoneInfo zone)
    {
        // Offsets change only on whole minutes, so one look-up serves all the trades of a minute.
        long[] wall = new long[utc.Length];
        long minute = -1;
        long offset = 0;
        for (int i = 0; i < utc.Length; i++)
        {
            if (utc[i] / TimeSpan.TicksPerMinute != minute)
            {
                minute = utc[i] / TimeSpan.TicksPerMinute;
                offset = zone.GetUtcOffset(new DateTime(utc[i], DateTimeKind.Utc)).Ticks;
            }

            wall[i] = Math.Clamp(utc[i] + offset, 0, DateTime.MaxValue.Ticks);
        }

        return wall;
    }

    public static long ToWallClock(long utc, TimeZoneInfo zone) =>
        Math.Clamp(utc + zone.GetUtcOffset(new DateTime(utc, DateTimeKind.Utc)).Ticks, 0, DateTime.MaxValue.Ticks);

    /// <summary>An hour that the clocks skip or repeat is taken as standard time.</summary>
    public static long ToUtc(long wallClock, TimeZoneInfo zone) =>
        Math.Clamp(wallClock - zone.GetUtcOffset(new DateTime(wallClock)).Ticks, 0, DateTime.MaxValue.Ticks);
}
