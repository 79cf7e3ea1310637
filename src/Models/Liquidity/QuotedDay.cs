using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>One symbol's trades of one day, and its quotes of that day, on one clock.</summary>
/// <remarks>Trades and quotes are known by their positions in the two series.</remarks>
internal sealed class QuotedDay
{
    public const int NoQuote = -1;

    private readonly ArraySegment<long> _tradeTicks;
    private readonly ArraySegment<long> _quoteTicks;
    private readonly byte[]? _tradeNanoseconds;
    private readonly byte[]? _quoteNanoseconds;
    private readonly double[]? _bids;
    private readonly double[]? _asks;

    /// <param name="zone">Sets wall-clock times against UTC ones, where the two series differ in that.</param>
    public QuotedDay(Series trades, Series quotes, TimeZoneInfo? zone)
    {
        Trades = trades;
        Quotes = quotes;
        _tradeTicks = OnSharedClock(trades, quotes, zone);
        _quoteTicks = OnSharedClock(quotes, trades, zone);
        _tradeNanoseconds = trades.Tape.Times!.Nanoseconds;
        _quoteNanoseconds = quotes.Tape.Times!.Nanoseconds;
        _bids = quotes.Tape.Numbers(Field.Bid)?.Values;
        _asks = quotes.Tape.Numbers(Field.Ask)?.Values;
    }

    public Series Trades { get; }

    /// <summary>It may be empty.</summary>
    public Series Quotes { get; }

    public ReadOnlySpan<long> TradeTicks => _tradeTicks;

    public ReadOnlySpan<long> QuoteTicks => _quoteTicks;

    /// <summary>The bid and the ask at their decimal values, NaN where there is none.</summary>
    public (double Bid, double Ask) Quote(int quote) => quote == NoQuote
        ? (double.NaN, double.NaN)
        : (Decimals.Snap(_bids![Quotes.Row(quote)]), Decimals.Snap(_asks![Quotes.Row(quote)]));

    /// <summary>
    /// Whether a trade is the first of its stamp. The later ones may be fills of the same order, deeper in the book.
    /// </summary>
    public bool IsFirstOfStamp(int trade) =>
        trade == 0 || _tradeTicks[trade] != _tradeTicks[trade - 1]
        || _tradeNanoseconds?[Trades.Row(trade)] != _tradeNanoseconds?[Trades.Row(trade - 1)];

    /// <summary>The quote in force at each trade.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Find(QuoteLag lag)
    {
        ReadOnlySpan<long> trades = _tradeTicks;
        ReadOnlySpan<long> quotes = _quoteTicks;
        int[] found = new int[trades.Length];
        for (int trade = 0, passed = 0; trade < found.Length; trade++)
        {
            long limit = trades[trade] - lag.Lag.Ticks;
            while (passed < quotes.Length
                && (quotes[passed] < limit || (quotes[passed] == limit && IsInTime(passed, trade, lag))))
            {
                passed++;
            }

            found[trade] = passed - 1;
        }

        return found;
    }

    /// <summary>The quote in force at one trade.</summary>
    public int Find(int trade, QuoteLag lag) =>
        Bisection.CountWhile(Quotes.Count, quote => IsInTime(quote, trade, lag)) - 1;

    private static ArraySegment<long> OnSharedClock(Series series, Series other, TimeZoneInfo? zone) =>
        series.Tape.Times!.IsUtc || !other.Tape.Times!.IsUtc ? Ticks(series)
        : zone is not null ? Array.ConvertAll(series.Times.ToArray(), ticks => ZoneClock.ToUtc(ticks, zone))
        : throw new FaultException(
            Fault.AmbiguousTime,
            "Of the trades and the quotes, one has UTC times and the other has no zone. Give that zone with "
            + "-TimeZone.");

    /// <summary>The times of a series, without a copy where it is a run of its tape's rows.</summary>
    private static ArraySegment<long> Ticks(Series series)
    {
        long[] column = series.Tape.Times!.Values;
        ReadOnlySpan<long> times = series.Times;
        return times.Overlaps(column) ? new ArraySegment<long>(column, series.Row(0), series.Count) : times.ToArray();
    }

    private bool IsInTime(int quote, int trade, QuoteLag lag)
    {
        long lead = _tradeTicks[trade] - lag.Lag.Ticks - _quoteTicks[quote];
        if (lead == 0)
        {
            lead = (_tradeNanoseconds?[Trades.Row(trade)] ?? 0) - (_quoteNanoseconds?[Quotes.Row(quote)] ?? 0);
        }

        return lag.Strict ? lead > 0 : lead >= 0;
    }
}
