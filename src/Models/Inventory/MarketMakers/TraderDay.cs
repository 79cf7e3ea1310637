namespace MarketMicro.Inventory;

/// <summary>A trader's day, with the brackets that its shares were counted in.</summary>
internal sealed record TraderDay(MarketMakerDay Result, IReadOnlyList<Bracket> Brackets);

/// <summary>A trader's own-account trades in one interval.</summary>
/// <param name="Start">Ticks since the day opened.</param>
/// <param name="Signed">The trades that have a sign.</param>
/// <param name="Increasing">All the initiated trades if together they increase the inventory, else none.</param>
internal readonly record struct Bracket(long Start, int Signed, int Initiated, int Increasing);
