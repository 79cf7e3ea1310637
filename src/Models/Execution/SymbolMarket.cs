using MarketMicro.Liquidity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>One symbol's days, as orders consult them. A day is worked out when it is first asked for.</summary>
internal sealed class SymbolMarket
{
    /// <summary>A market that pauses no longer than this between two days has not closed.</summary>
    private const long LongestLull = 30 * TimeSpan.TicksPerMinute;

    private readonly Tape _tape;
    private readonly long[] _dayStarts;
    private readonly long[] _firstTrades;
    private readonly Lazy<Day>[] _days;

    /// <param name="days">In order, each with its quotes if there are any.</param>
    public SymbolMarket(
        IReadOnlyList<(Series Trades, JoinedDay? Quotes)> days, ExecutionSettings settings,
        CancellationToken cancellation)
    {
        _tape = days[0].Trades.Tape;
        _firstTrades = [.. days.Select(day => _tape.Times!.Values[day.Trades.Row(0)])];
        _dayStarts = Array.ConvertAll(_firstTrades, DayStart);
        _days = [.. days.Select(day => new Lazy<Day>(() =>
        {
            var trades = new DayTrades(day.Trades);
            return new Day(trades, new DayTouches(trades, day.Quotes, settings, cancellation));
        }))];
    }

    /// <summary>The trading day in which a time falls, if the symbol traded then.</summary>
    public Day? DayOf(long time) =>
        Array.BinarySearch(_dayStarts, DayStart(time)) is >= 0 and int day ? _days[day].Value : null;

    /// <summary>The days from that of one time to that of another.</summary>
    public Day[] Days(long from, long to) =>
        Array.ConvertAll(_days[_dayStarts.CountBelow(DayStart(from))..DaysUpTo(to)], day => day.Value);

    /// <summary>The last touch strictly before a time, and whether the market has closed since.</summary>
    public (Touch Touch, bool IsStale) Before(long time)
    {
        for (int day = DaysUpTo(time) - 1; day >= 0; day--)
        {
            DayTouches touches = _days[day].Value.Touches;
            if (touches.Before(time) is { Exists: true } touch)
            {
                return (touch, _dayStarts[day] < DayStart(time) && time - touches.End > LongestLull);
            }
        }

        return (Touch.None, false);
    }

    /// <summary>The midpoint in force at a time, or NaN if the market is closed by then.</summary>
    public double MidpointAt(long time)
    {
        int begun = _firstTrades.CountBelow(time + 1);
        if (begun == 0)
        {
            return double.NaN;
        }

        DayTouches touches = _days[begun - 1].Value.Touches;
        bool isOpen = time <= touches.End || (begun < _days.Length && _firstTrades[begun] - touches.End <= LongestLull);
        return isOpen ? touches.Before(time + 1).Midpoint : double.NaN;
    }

    private long DayStart(long time) => _tape.DayStart(time);

    private int DaysUpTo(long time) => _dayStarts.CountBelow(DayStart(time) + 1);

    internal sealed record Day(DayTrades Trades, DayTouches Touches);
}
