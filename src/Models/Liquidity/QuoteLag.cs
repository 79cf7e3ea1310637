namespace MarketMicro.Liquidity;

/// <summary>Which quote counts for a trade: the last one at least <paramref name="Lag"/> before it.</summary>
/// <param name="Strict">Whether a quote at that very time is too late.</param>
internal readonly record struct QuoteLag(TimeSpan Lag = default, bool Strict = false)
{
    /// <summary>The parameters that ask for it.</summary>
    public override string ToString()
    {
        (long ticks, string unit) =
            Lag.Ticks % TimeSpan.TicksPerHour == 0 ? (TimeSpan.TicksPerHour, "h")
            : Lag.Ticks % TimeSpan.TicksPerMinute == 0 ? (TimeSpan.TicksPerMinute, "min")
            : Lag.Ticks % TimeSpan.TicksPerSecond == 0 ? (TimeSpan.TicksPerSecond, "")
            : (TimeSpan.TicksPerMillisecond, "ms");
        string lag = Lag == TimeSpan.Zero ? "0" : FormattableString.Invariant($"{(double)Lag.Ticks / ticks}{unit}");
        return $"-Lag {lag}{(Strict ? " -Strict" : "")}";
    }
}
