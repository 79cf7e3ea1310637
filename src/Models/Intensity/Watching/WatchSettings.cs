using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>How a watcher judges. None of it is saved, so all may change between runs.</summary>
internal sealed record WatchSettings
{
    public WatchMethod Method { get; init; }

    /// <summary>The chance that a trade raises a false alert, half of it for each kind.</summary>
    public double Significance { get; init; } = 1e-4;

    public int BurstLength { get; init; } = 10;

    /// <summary>The exchange's zone, which overrules that of the state and those of the tapes.</summary>
    public TimeZoneInfo? Zone { get; init; }

    /// <summary>Null takes each day without trades for a holiday.</summary>
    public TradingCalendar? Calendar { get; init; }

    /// <summary>Whether a first day's hole at the usual hours of lunch is taken for a break.</summary>
    public bool GuessesLunch { get; init; } = true;
}
