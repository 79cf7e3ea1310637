using MarketMicro.Liquidity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Bars;

/// <summary>Sums one symbol's day of quotes over its bars.</summary>
/// <remarks>
/// The order flow is that of Cont, Kukanov and Stoikov (2014): what was added at the best bid or taken from the best
/// ask, less the reverse. A missing or crossed quote is passed over.
/// </remarks>
/// <param name="book">All quotes of the day, or null where only those at the trades are known.</param>
internal sealed class DayQuotes(Series trades, TradingCosts costs, QuotedDay? book, TimeSpan lag)
{
    public BarQuotes[] Sum(List<TimeGrid.Interval> intervals, bool endsOnTrade)
    {
        var bars = new BarQuotes[intervals.Count];
        for (int i = 0; i < bars.Length; i++)
        {
            bars[i] = AtTrades(intervals[i], i == 0 ? double.NaN : bars[i - 1].Midpoint);
        }

        if (book is { Quotes.Count: > 0 })
        {
            AddBetweenTrades(book, intervals, endsOnTrade, bars);
        }

        return bars;
    }

    /// <summary>How the size at the best price grew, where a higher price is the better one.</summary>
    private static double Growth(double price, double size, double earlierPrice, double earlierSize) =>
        (price >= earlierPrice ? size : 0) - (price <= earlierPrice ? earlierSize : 0);

    private BarQuotes AtTrades(TimeGrid.Interval interval, double midpoint)
    {
        double[]? bidSizes = trades.Tape.Numbers(Field.BidSize)?.Values;
        double[]? askSizes = trades.Tape.Numbers(Field.AskSize)?.Values;
        int count = 0;
        int depthCount = 0;
        double quoted = 0;
        double quotedBps = 0;
        double effective = 0;
        double effectiveBps = 0;
        double depth = 0;
        for (int i = interval.First; i < interval.Next; i++)
        {
            int row = trades.Row(i);
            if (double.IsNaN(costs.Midpoints[row]))
            {
                continue;
            }

            midpoint = costs.Midpoints[row];
            count++;
            quoted += costs.Quoted[row];
            quotedBps += costs.InBps(costs.Quoted, row);
            effective += costs.Effective[row];
            effectiveBps += costs.InBps(costs.Effective, row);
            if (bidSizes?[row] + askSizes?[row] is >= 0 and var both)
            {
                depthCount++;
                depth += both / 2;
            }
        }

        return new BarQuotes
        {
            Count = count,
            Quoted = quoted,
            QuotedBps = quotedBps,
            Effective = effective,
            EffectiveBps = effectiveBps,
            DepthCount = depthCount,
            Depth = depth,
            Midpoint = midpoint,
            OrderFlow = double.NaN,
        };
    }

    private void AddBetweenTrades(QuotedDay day, List<TimeGrid.Interval> intervals, bool endsOnTrade, BarQuotes[] bars)
    {
        ReadOnlySpan<long> times = trades.Times;
        ReadOnlySpan<double> bids = day.Quotes.Bids;
        ReadOnlySpan<double> asks = day.Quotes.Asks;
        ReadOnlySpan<double> bidSizes = day.Quotes.BidSizes();
        ReadOnlySpan<double> askSizes = day.Quotes.AskSizes();
        bool hasSizes = !bidSizes.IsEmpty && !askSizes.IsEmpty;
        for (int i = 0, next = 0, last = QuotedDay.NoQuote; i < bars.Length; i++)
        {
            int near = Math.Min(intervals[i].First, times.Length - 1);
            long shift = day.TradeTicks[near] - times[near] - lag.Ticks;
            long start = endsOnTrade && i > 0 ? long.MinValue : intervals[i].Start + shift;
            long end = intervals[i].End + shift + (endsOnTrade ? 1 : 0);
            double flow = hasSizes ? 0 : double.NaN;
            for (; next < bids.Length && day.QuoteTicks[next] < end; next++)
            {
                if (!QuoteRule.IsUsable(bids[next], asks[next]))
                {
                    continue;
                }

                if (hasSizes && last != QuotedDay.NoQuote && day.QuoteTicks[next] >= start)
                {
                    flow += Growth(bids[next], bidSizes[next], bids[last], bidSizes[last])
                        - Growth(-asks[next], askSizes[next], -asks[last], askSizes[last]);
                }

                last = next;
            }

            bars[i] = last == QuotedDay.NoQuote
                ? bars[i]
                : bars[i] with { Midpoint = Decimals.Snap((bids[last] + asks[last]) / 2), OrderFlow = flow };
        }
    }
}
