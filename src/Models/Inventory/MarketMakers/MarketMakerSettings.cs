namespace MarketMicro.Inventory;

internal sealed record MarketMakerSettings
{
    /// <summary>The brackets in which initiated trades are netted. Zero judges each trade alone.</summary>
    public TimeSpan Interval { get; init; } = TimeSpan.FromMinutes(15);

    /// <summary>Whether a guessed sign counts as certain, as in the paper.</summary>
    public bool Unweighted { get; init; }

    /// <summary>The money that one contract gains when the price rises by 1.</summary>
    public double Multiplier { get; init; } = 1;

    /// <summary>The price at which a symbol's day is settled, or null for its last price.</summary>
    public Func<string?, DateTime?, double?> Settlement { get; init; } = (_, _) => null;

    /// <summary>The announcement days, or null where days are not told apart.</summary>
    public IReadOnlySet<DateTime>? EventDates { get; init; }
}
