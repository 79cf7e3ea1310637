namespace MarketMicro.Surveillance;

/// <summary>A day's largest value of some kind, with its sign, and whose it was.</summary>
internal readonly record struct Extreme(double Value, Period When, string? Trader = null);
