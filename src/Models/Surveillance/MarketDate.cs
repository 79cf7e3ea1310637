namespace MarketMicro.Surveillance;

/// <summary>The profiles of all symbols that traded on one date.</summary>
internal sealed class MarketDate
{
    public MarketDate(IEnumerable<DayProfile> days)
    {
        Symbols = days.OrderBy(day => day.Symbol, StringComparer.Ordinal).ToDictionary(day => day.Symbol);
        DayProfile first = Symbols.Values.First();
        Trades = Symbols.Values.Sum(day => (long)day.Total.Trades);
        Whole = new DayProfile
        {
            Symbol = "",
            Source = first.Source,
            Date = first.Date,
            Origin = first.Origin,
            Span = new Period(Symbols.Values.Min(day => day.Span.Start), Symbols.Values.Max(day => day.Span.End)),
            Hours = [],
            Waits = [],
        };
    }

    public DateTime Date => Whole.Date;

    public Dictionary<string, DayProfile> Symbols { get; }

    public long Trades { get; }

    /// <summary>The date and the hours of the market, for findings that name no symbol.</summary>
    public DayProfile Whole { get; }
}
