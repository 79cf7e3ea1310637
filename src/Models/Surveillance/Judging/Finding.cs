namespace MarketMicro.Surveillance;

/// <summary>A comparison that stood out among all those of its day.</summary>
/// <param name="QValue">Null for a missing day, which is a fact and no test.</param>
internal sealed record Finding(Comparison Test, double? QValue);
