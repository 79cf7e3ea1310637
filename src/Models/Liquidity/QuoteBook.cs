using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>Quotes in time order by symbol, in which to look up the one in force at each trade.</summary>
internal sealed class QuoteBook
{
    public const int NoQuote = -1;

    private static readonly Field[] Attached = [Field.Bid, Field.Ask, Field.BidSize, Field.AskSize];

    private readonly Dictionary<string, Series> _bySymbol;

    public QuoteBook(Tape quotes) =>
        (Quotes, _bySymbol) = (quotes, quotes.BySymbol().ToDictionary(series => series.Symbol ?? ""));

    public Tape Quotes { get; }

    /// <summary>The trades with the Bid, Ask, sizes and QuoteTime of the given rows of <see cref="Quotes"/>.</summary>
    public Tape Attach(Tape trades, int[] rows) => trades.Annotate(
        null,
        [
            .. Attached.Where(Quotes.Has).Select(field => new NamedColumn(field, Quotes.Fields[field].Take(rows))),
            new("QuoteTime", Quotes.Times!.Take(rows)),
        ]);

    /// <summary>
    /// For each trade, the row of its symbol's last quote that day at or before its time plus a shift.
    /// </summary>
    /// <param name="strict">Whether a quote at that very time is too late.</param>
    public int[] Find(Tape trades, TimeSpan shift, bool strict = false)
    {
        TimeZoneInfo? zone = trades.Zone ?? Quotes.Zone;
        long[] tradeTicks = OnSharedClock(trades.Times!, Quotes.Times!, zone);
        long[] quoteTicks = OnSharedClock(Quotes.Times!, trades.Times!, zone);
        long[] tradeClock = trades.InZone(zone).WallClock!;
        long[] quoteClock = Quotes.InZone(zone).WallClock!;
        (byte[]? tradeFiner, byte[]? quoteFiner) = (trades.Times!.Nanoseconds, Quotes.Times!.Nanoseconds);

        int[] found = new int[trades.Count];
        List<Series> symbols = trades.BySymbol();
        foreach (Series series in symbols)
        {
            Series? quotes = QuotesOf(series.Symbol, symbols.Count);
            int passed = 0;
            for (int i = 0; i < series.Count; i++)
            {
                int trade = series.Row(i);
                while (passed < quotes?.Count && IsInTime(quotes.Row(passed), trade))
                {
                    passed++;
                }

                int quote = passed > 0 ? quotes!.Row(passed - 1) : NoQuote;
                found[trade] = passed > 0 && Day(quoteClock[quote]) == Day(tradeClock[trade]) ? quote : NoQuote;
            }
        }

        return found;

        bool IsInTime(int quote, int trade)
        {
            long lead = tradeTicks[trade] + shift.Ticks - quoteTicks[quote];
            lead = lead != 0 ? lead : (tradeFiner?[trade] ?? 0) - (quoteFiner?[quote] ?? 0);
            return (strict ? lead > 0 : lead >= 0) && Day(quoteClock[quote]) <= Day(tradeClock[trade]);
        }

        static long Day(long wallClock) => wallClock / TimeSpan.TicksPerDay;
    }

    /// <summary>The rows of each symbol's last quote on each day.</summary>
    public HashSet<int> ClosingRows(TimeZoneInfo? zone) =>
        [.. Quotes.InZone(zone).BySymbolAndDay().Select(day => day.Row(day.Count - 1))];

    private static long[] OnSharedClock(TimeColumn times, TimeColumn other, TimeZoneInfo? zone) =>
        times.IsUtc || !other.IsUtc ? times.Values
        : zone is not null ? Array.ConvertAll(times.Values, ticks => ZoneClock.ToUtc(ticks, zone))
        : throw new FaultException(
            Fault.AmbiguousTime,
            "Of the trades and the quotes, one has UTC times and the other has no zone. Give that zone with "
            + "-TimeZone.");

    /// <summary>Rows without a symbol are taken to be of the other side's symbol, if it has only one.</summary>
    private Series? QuotesOf(string? symbol, int tradeSymbols)
    {
        bool unnamedTrades = symbol is null && tradeSymbols == 1;
        bool unnamedQuotes = _bySymbol.Count == 1 && _bySymbol.ContainsKey("");
        if (!unnamedTrades && !unnamedQuotes)
        {
            return _bySymbol.GetValueOrDefault(symbol ?? "");
        }

        (string several, string none) = unnamedTrades ? ("quotes", "trades") : ("trades", "quotes");
        return tradeSymbols == 1 && _bySymbol.Count == 1 ? _bySymbol.Values.Single() : throw new FaultException(
            Fault.MissingColumn,
            $"The {several} have several symbols and the {none} have none. Name it with -Symbol when you import them.");
    }
}
