using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>An order as its owner sees it, which may be worked for days. Times are on its market's clock.</summary>
/// <param name="Market">All trades of its symbol, or null if there are none.</param>
/// <param name="Fills">At least one, in order of time. One of size zero only stands for an unfilled order.</param>
internal sealed record ParentOrder(Series? Market, int Side, OwnFill[] Fills)
{
    public string? Name { get; init; }

    public string? Symbol { get; init; } = Market?.Symbol;

    public string? Trader { get; init; }

    public string? Source { get; init; } = Market?.Source;

    /// <summary>The tape whose times have the kind and the zone of this order's.</summary>
    public required Tape Clock { get; init; }

    public long Arrival { get; init; } = Fills[0].Time;

    public double? OrderSize { get; init; }

    /// <summary>Why the order cannot be set against its market, if that is known beforehand.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Why its fills may not be one order.</summary>
    public string? Doubt { get; init; }

    public long End => Fills[^1].Time;

    public DateTime? Date => Clock.Hours.DateOf(Clock.ToWallClock(Fills[0].Time));
}
