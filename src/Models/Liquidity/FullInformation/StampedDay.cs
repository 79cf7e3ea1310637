using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Liquidity;

/// <summary>A day's trades and the two sides of its book, all on the coarser of their two clocks.</summary>
internal sealed class StampedDay
{
    /// <param name="lag">How late the trades' clock is.</param>
    public StampedDay(QuotedDay day, TimeSpan lag)
    {
        long coarser = Math.Max(StampStep.Of(day.TradeTicks), StampStep.Of(day.QuoteTicks));
        long step = Math.Min(coarser, TimeSpan.TicksPerSecond);
        long[] quoteStamps = Cut(day.QuoteTicks, step, lag: 0);
        Stamps = Cut(day.TradeTicks, step, lag.Ticks);
        Prices = day.Trades.Prices.ToArray();
        Sizes = Decimals.Snap(day.Trades.Sizes.ToArray());
        Asks = new BookSide(day.Quotes, quoteStamps, sign: 1);
        Bids = new BookSide(day.Quotes, quoteStamps, sign: -1);
    }

    public long[] Stamps { get; }

    public double[] Prices { get; }

    public double[] Sizes { get; }

    public BookSide Asks { get; }

    public BookSide Bids { get; }

    public bool IsFirstOfStamp(int trade) => trade == 0 || Stamps[trade] != Stamps[trade - 1];

    private static long[] Cut(ReadOnlySpan<long> times, long step, long lag)
    {
        long[] stamps = new long[times.Length];
        for (int i = 0; i < stamps.Length; i++)
        {
            stamps[i] = (times[i] - lag) / step;
        }

        return stamps;
    }
}
