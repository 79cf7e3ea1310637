using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>The quotes of any number of instruments, among which each day of trades finds its own.</summary>
internal sealed class QuoteBook
{
    private const int SampledTrades = 64;

    private readonly Tape _first;
    private readonly TimeZoneInfo? _zone;
    private readonly ILookup<string, Series> _bySymbol;

    /// <param name="quotes">At least one tape. Those without symbols are of one instrument each.</param>
    public QuoteBook(params IReadOnlyList<Tape> quotes)
    {
        _first = quotes[0];
        _zone = quotes.Select(tape => tape.Zone).FirstOrDefault(zone => zone is not null);
        _bySymbol = quotes.SelectMany(tape => tape.BySymbol()).ToLookup(series => series.Symbol ?? "");
    }

    /// <summary>The error for one side without symbols, which could be any of the other side's.</summary>
    public static FaultException Unnamed(string none, string several) => new(
        Fault.MissingColumn,
        $"The {several} have several symbols and the {none} have none. Name it with -Symbol when you import them.");

    /// <summary>Each symbol's day of trades, with its quotes.</summary>
    public QuotedDay[] Match(Tape trades, CancellationToken cancellation)
    {
        TimeZoneInfo? zone = trades.Zone ?? _zone;
        List<Series> symbols = trades.InZone(zone).BySymbol();
        (Series Trades, Series[] Candidates)[] days =
        [
            .. from symbol in symbols
               let candidates = Candidates(symbol.Symbol, symbols.Count)
               from day in symbol.Days()
               select (day, candidates),
        ];
        return Work.Map(days, day => new QuotedDay(day.Trades, Choose(day.Trades, day.Candidates), zone), cancellation);
    }

    /// <summary>The quotes that fall on the trading day of the trades.</summary>
    private static Series SameDay(Series quotes, Series trades)
    {
        TradingHours hours = trades.Tape.Hours;
        long day = hours.DayOf(trades.Tape.WallClock![trades.Row(0)]);
        int start = Bisection.CountWhile(quotes.Count, quote => hours.DayOf(WallClock(quotes, quote, trades)) < day);
        int end = Bisection.CountWhile(quotes.Count, quote => hours.DayOf(WallClock(quotes, quote, trades)) <= day);
        return quotes.Slice(start, end - start);
    }

    /// <summary>A quote's time on the wall clock of the trades.</summary>
    private static long WallClock(Series quotes, int quote, Series trades)
    {
        TimeColumn times = quotes.Tape.Times!;
        long ticks = times.Values[quotes.Row(quote)];
        return times.IsUtc && trades.Tape.Zone is { } zone ? ZoneClock.ToWallClock([ticks], zone)[0] : ticks;
    }

    /// <summary>How far the prices of a sample of the trades lie from the quotes of their time.</summary>
    private static double Distance(Series trades, Series quotes)
    {
        if (quotes.Count == 0)
        {
            return double.PositiveInfinity;
        }

        double total = 0;
        for (int trade = 0; trade < trades.Count; trade += 1 + (trades.Count / SampledTrades))
        {
            long time = trades.Tape.WallClock![trades.Row(trade)];
            int earlier = Bisection.CountWhile(quotes.Count, quote => WallClock(quotes, quote, trades) < time);
            int row = quotes.Row(Math.Max(earlier - 1, 0));
            double distance = QuoteFit.Distance(
                trades.Tape.Numbers(Field.Price)!.Values[trades.Row(trade)],
                quotes.Tape.Numbers(Field.Bid)!.Values[row],
                quotes.Tape.Numbers(Field.Ask)!.Values[row]);
            total += double.IsNaN(distance) ? QuoteFit.FarApart : distance;
        }

        return total;
    }

    /// <summary>Of several instruments that were quoted on that day, the one nearest in price.</summary>
    private Series Choose(Series trades, Series[] candidates) => candidates switch
    {
        [] => new Series(_first, order: null, start: 0, count: 0),
        [var only] => SameDay(only, trades),
        _ => candidates.Select(quotes => SameDay(quotes, trades)).MinBy(quotes => Distance(trades, quotes))!,
    };

    /// <summary>Rows without a symbol are taken to be of the other side's symbol, if it has only one.</summary>
    private Series[] Candidates(string? symbol, int tradeSymbols)
    {
        bool unnamedTrades = symbol is null && tradeSymbols == 1;
        bool unnamedQuotes = _bySymbol.Count == 1 && _bySymbol.Contains("");
        Series[] unnamedFiles = [.. _bySymbol[""].Where(series => series.Count == series.Tape.Count)];
        if (_bySymbol.Count == 0 || (!unnamedTrades && !unnamedQuotes))
        {
            return _bySymbol.Contains(symbol ?? "") ? [.. _bySymbol[symbol ?? ""]] : unnamedFiles;
        }

        if (unnamedFiles.Length >= tradeSymbols)
        {
            return unnamedFiles;
        }

        return tradeSymbols == 1 && _bySymbol.Count == 1 ? [.. _bySymbol.Single()]
            : throw (unnamedTrades ? Unnamed("trades", "quotes") : Unnamed("quotes", "trades"));
    }
}
