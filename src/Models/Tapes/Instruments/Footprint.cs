namespace MarketMicro.Tapes;

/// <summary>What it takes to tell whether one tape continues another, without holding on to either.</summary>
internal sealed class Footprint(Tape tape)
{
    private readonly Lazy<Dictionary<string, Extent>> _symbols = Measure(tape);
    private long? _firstDay;
    private long? _lastDay;

    public string? Source { get; } = tape.Source;

    public FileTitle? Title => field ??= Source is null ? null : new FileTitle(Source);

    /// <summary>Tapes that differ in this cannot be stacked.</summary>
    public (bool? IsUtc, bool HoldsQuotes, bool HasSymbols) Kind { get; } =
        (tape.Times?.IsUtc, tape.HoldsQuotes, tape.Labels(Field.Symbol) is { Labels.Count: > 0 });

    /// <summary>Whether the rows are single legs, whose trades' other legs may be on another tape.</summary>
    public bool HoldsLegs { get; } = tape.Has(Field.Trader) && tape.Has(Field.Side);

    /// <summary>By symbol, with "" for none. It is measured on first use, which a lone tape never comes to.</summary>
    public Dictionary<string, Extent> Symbols => _symbols.Value;

    public long FirstDay => _firstDay ??= Symbols.Values.Min(extent => extent.FirstDay);

    public long LastDay => _lastDay ??= Symbols.Values.Max(extent => extent.LastDay);

    /// <summary>The extents, here and there, of each symbol that both tapes have.</summary>
    public IEnumerable<(string Symbol, Extent Own, Extent Other)> Shared(Footprint other) =>
        from symbol in Symbols
        where other.Symbols.ContainsKey(symbol.Key)
        select (symbol.Key, symbol.Value, other.Symbols[symbol.Key]);

    public bool SharesDayWith(Footprint other) => FirstDay <= other.LastDay && other.FirstDay <= LastDay
        && Shared(other).Any(pair => pair.Own.SharesDayWith(pair.Other));

    /// <summary>The tape as a message names it.</summary>
    public override string ToString() => Source is null ? "input without a file" : $"'{Source}'";

    // A Lazy lets go of its function, and so of the tape, once it has run.
    private static Lazy<Dictionary<string, Extent>> Measure(Tape tape) =>
        new(() => tape.BySymbol().ToDictionary(series => series.Symbol ?? "", series => new Extent(series)));
}
