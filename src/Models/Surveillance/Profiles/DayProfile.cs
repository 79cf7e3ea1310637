namespace MarketMicro.Surveillance;

/// <summary>
/// All that is remembered of one symbol's day. It rests on that day's trades alone, so it is the same however the days
/// are divided among runs. Moments are wall-clock ticks from <see cref="Origin"/>.
/// </summary>
internal sealed record DayProfile
{
    /// <summary>Empty for trades without symbols.</summary>
    public required string Symbol { get; init; }

    public DateTime Date { get; init; }

    /// <summary>The wall-clock ticks at which the trading day began.</summary>
    public long Origin { get; init; }

    /// <summary>From the first trade to the last.</summary>
    public Period Span { get; init; }

    /// <summary>From the hour of the first trade to that of the last.</summary>
    public required Activity[] Hours
    {
        get;
        init
        {
            field = value;
            Total = Activity.Sum(value);
        }
    }

    /// <summary>The longest waits between trades.</summary>
    public required Period[] Waits { get; init; }

    /// <summary>The mean logarithm of the sizes, or NaN without any.</summary>
    public double LogSize { get; init; }

    /// <summary>If not, the buys and sells of the hours are rises and falls of the price.</summary>
    public bool HasSigns { get; init; }

    /// <summary>The largest move from one trade to the next, in basis points.</summary>
    public Extreme Step { get; init; }

    /// <summary>What the jump filter makes of <see cref="Step"/>, or null if it is no jump.</summary>
    public JumpKind? Jump { get; init; }

    /// <summary>The price half an hour after the first trade.</summary>
    public double Morning { get; init; }

    /// <summary>The price half an hour before the last trade.</summary>
    public double Evening { get; init; }

    public double Close { get; init; }

    public MemberProfile? Members { get; init; }

    /// <summary>Not stored: only the days that a run reads have one.</summary>
    public string? Source { get; init; }

    public int FirstHour => (int)(Span.Start / TimeSpan.TicksPerHour);

    public Activity Total { get; private init; }

    public Activity Hour(int hour) => (uint)(hour - FirstHour) < Hours.Length ? Hours[hour - FirstHour] : default;

    /// <summary>The day with the sizes that the same money buys at another price, which symbols can share.</summary>
    public DayProfile AtPrice(double price)
    {
        double factor = Close / price;
        return double.IsNaN(LogSize) ? this : this with
        {
            Hours = Array.ConvertAll(Hours, hour => hour with { Volume = factor * hour.Volume }),
            LogSize = LogSize + Math.Log(factor),
            Members = Members is { Patch: var patch }
                ? Members with { Patch = patch with { Value = factor * patch.Value } }
                : null,
        };
    }
}
