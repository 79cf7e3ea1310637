namespace MarketMicro.Bars;

/// <summary>What the quotes add to a bar. Spreads and depth are sums over the trades that have them.</summary>
internal sealed record BarQuotes
{
    public int Count { get; init; }

    public double Quoted { get; init; }

    public double QuotedBps { get; init; }

    public double Effective { get; init; }

    public double EffectiveBps { get; init; }

    public int DepthCount { get; init; }

    public double Depth { get; init; }

    /// <summary>That of the last usable quote of the day so far, or NaN.</summary>
    public double Midpoint { get; init; }

    /// <summary>NaN unless all quotes are known, with their sizes.</summary>
    public double OrderFlow { get; init; }

    public BarQuotes Then(BarQuotes next) => next with
    {
        Count = Count + next.Count,
        Quoted = Quoted + next.Quoted,
        QuotedBps = QuotedBps + next.QuotedBps,
        Effective = Effective + next.Effective,
        EffectiveBps = EffectiveBps + next.EffectiveBps,
        DepthCount = DepthCount + next.DepthCount,
        Depth = Depth + next.Depth,
        OrderFlow = OrderFlow + next.OrderFlow,
    };
}
