using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Execution;

/// <summary>Sets the times of fills against those of a market.</summary>
internal static class Clocks
{
    /// <summary>How far a fill's stamp may lie from that of its print, which another machine made.</summary>
    public const long Tolerance = 2 * TimeSpan.TicksPerSecond;

    private const long ZoneStep = 15 * TimeSpan.TicksPerMinute;
    private const int ZoneSteps = 4 * 24;
    private const int SampledFills = 40;
    private const double Most = 0.8;

    public static long ToWallClock(this Tape tape, long time) =>
        tape is { Times.IsUtc: true, Zone: { } zone } ? ZoneClock.ToWallClock(time, zone) : time;

    public static long DayStart(this Tape tape, long time) => tape.Hours.DayOf(tape.ToWallClock(time));

    /// <summary>A time on the market's clock. Where only one side has a zone, it is that of both.</summary>
    public static long Convert(long time, bool isUtc, TimeZoneInfo? zone, Tape market)
    {
        bool wantsUtc = market.Times!.IsUtc;
        TimeZoneInfo? own = zone ?? market.Zone;
        TimeZoneInfo? other = market.Zone ?? zone;
        if (isUtc == wantsUtc && (isUtc || own?.Id == other?.Id))
        {
            return time;
        }

        if (own is null || other is null)
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                $"The {(isUtc ? "orders" : "market's trades")} have UTC times, and the "
                + $"{(isUtc ? "market's trades" : "orders")} have times without a zone. Give that zone with "
                + "-TimeZone.");
        }

        long utc = isUtc ? time : ZoneClock.ToUtc(time, own);
        return wantsUtc ? utc : ZoneClock.ToWallClock(utc, other);
    }

    /// <summary>
    /// How far the fills' clock is ahead, if they are not among the market's trades as stamped but are so when moved by
    /// whole quarters of an hour.
    /// </summary>
    public static TimeSpan? FindLead(IReadOnlyList<ParentOrder> orders)
    {
        int step = 1 + (orders.Sum(order => order.Fills.Length) / SampledFills);
        (Series Market, OwnFill Fill)[] sample =
        [
            .. orders.Where(order => order.Market is not null)
                .SelectMany(order => order.Fills, (order, fill) => (order.Market!, fill))
                .Where((_, place) => place % step == 0),
        ];
        int asStamped = Found(0);
        if (2 * asStamped >= sample.Length)
        {
            return null;
        }

        long best = Enumerable.Range(-ZoneSteps, (2 * ZoneSteps) + 1).Select(steps => steps * ZoneStep).MaxBy(Found);
        return Found(best) >= Most * sample.Length ? TimeSpan.FromTicks(best) : null;

        int Found(long lead) => sample.Count(one => IsPrinted(one.Market, one.Fill, one.Fill.Time - lead));
    }

    private static bool IsPrinted(Series market, OwnFill fill, long time)
    {
        long[] times = market.Tape.Times!.Values;
        double[] prices = market.Tape.Numbers(Field.Price)!.Snapped;
        double[]? sizes = market.Tape.Numbers(Field.Size)?.Values;
        int first = Bisection.CountWhile(market.Count, trade => times[market.Row(trade)] < time - Tolerance);
        return Enumerable.Range(first, market.Count - first).Select(market.Row)
            .TakeWhile(row => times[row] <= time + Tolerance)
            .Any(row => prices[row] == fill.Price && (sizes is null || sizes[row] == fill.Size));
    }
}
