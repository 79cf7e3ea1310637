namespace MarketMicro.Liquidity;

/// <summary>What decided a sign. The names are the values of the column SignRule.</summary>
internal enum SignRule : byte
{
    Quote,
    Tick,
    None,
    Depth,
    Match,
    Sweep,
    Auto,
}

/// <summary>What the quotes say of a trade.</summary>
internal readonly record struct Verdict(sbyte Sign, SignRule Rule)
{
    /// <summary>Leaves the trade to the fallback.</summary>
    public static Verdict Undecided => new(0, SignRule.Tick);
}
