namespace MarketMicro.Inventory;

/// <summary>A trader's day, with the brackets that its shares were counted in.</summary>
internal sealed record TraderDay(MarketMakerDay Result, IReadOnlyList<Bracket> Brackets);

/// <summary>A trader's own-account trades in one interval.</summary>
/// <param name="Start">Ticks since the day opened.</param>
/// <param name="Signed">The trades that have a sign.</param>
/// <param name="Initiated">The expected number that the trader initiated.</param>
/// <param name="Increasing">The expected number of those that increase the inventory.</param>
internal readonly record struct Bracket(long Start, int Signed, double Initiated, double Increasing);
