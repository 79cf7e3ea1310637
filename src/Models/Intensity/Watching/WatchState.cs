using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>All that a watcher has learnt, and so all that a later run needs in order to carry on.</summary>
/// <param name="omegas">Those of each symbol's filters. There is one if omega was given.</param>
internal sealed class WatchState(TradingClock clock, double[] omegas)
{
    public WatchState(TradingHours hours, double? omega)
        : this(new TradingClock(hours), omega is null ? FilterBank.Grid() : [omega.Value])
    {
    }

    public TradingClock Clock => clock;

    public double[] Omegas => omegas;

    /// <summary>Whether the times are UTC or wall-clock time. The first trade settles it.</summary>
    public bool IsUtc { get; set; }

    /// <summary>The exchange's zone, where it is known.</summary>
    public TimeZoneInfo? Zone { get; set; }

    /// <summary>By name, which is empty for trades that have none.</summary>
    public Dictionary<string, SymbolWatch> Symbols { get; } = [];

    /// <summary>The open of the last day that was reported to have no trades at all.</summary>
    public long? DeadSince { get; set; }

    /// <summary>The zone that leads from the times to the wall clock, or null if the two are one.</summary>
    public TimeZoneInfo? ClockZone => IsUtc ? Zone : null;

    public DateTime ToTime(long ticks) => new(ticks, IsUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified);

    public long ToWallClock(long time) => ClockZone is { } zone ? ZoneClock.ToWallClock(time, zone) : time;

    public long FromWallClock(long wallClock) =>
        ClockZone is { } zone && wallClock >= 0 ? ZoneClock.ToUtc(wallClock, zone) : wallClock;

    /// <summary>The times at which the day that begins at a start would open and close, were it like another.</summary>
    public (long Open, long Close) Repeat(TradingClock.Day day, long start) => (
        FromWallClock(ToWallClock(day.Open) - day.Start + start),
        FromWallClock(ToWallClock(day.Close) - day.Start + start));

    /// <summary>A moment as the trades would stamp it. One that names no zone is on the exchange's clock.</summary>
    public long ToTicks(DateTime moment) => (moment.Kind, IsUtc, Zone) switch
    {
        (DateTimeKind.Unspecified, true, { } zone) => ZoneClock.ToUtc(moment.Ticks, zone),
        (DateTimeKind.Unspecified, _, _) or (_, false, null) => moment.Ticks,
        (_, false, { } zone) => TimeZoneInfo.ConvertTime(moment, zone).Ticks,
        _ => moment.ToUniversalTime().Ticks,
    };
}
