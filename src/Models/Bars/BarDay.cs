using System.Runtime.CompilerServices;
using MarketMicro.Liquidity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Bars;

/// <summary>One symbol's day of trades, to be summed into bars. Without signs, the tick rule gives them.</summary>
internal sealed class BarDay
{
    public const string NoTrades = "No trades";
    public const string NoSizes = "No sizes";
    public const string TickSigns = "Signs from the tick rule";

    private readonly sbyte[]? _ticks;
    private readonly string _status;
    private readonly DayQuotes? _quotes;

    private BarDay(Series trades, DayQuotes? quotes)
    {
        Trades = trades;
        _quotes = quotes;
        _ticks = trades.Signs.ContainsAnyExcept((sbyte)0) ? null : TickRule.Signs(trades.Prices);
        _status = trades.Tape.Marks.GetValueOrDefault(Mark.QuoteDoubt)?[trades.Row(0)] is string doubt ? doubt
            : !trades.Tape.Has(Field.Size) ? NoSizes
            : _ticks is not null ? TickSigns
            : SignOrigins.Qualify(Statuses.Ok, trades.HasGuessedSigns());
    }

    public Series Trades { get; }

    public ReadOnlySpan<sbyte> Signs => _ticks ?? Trades.Signs;

    /// <param name="book">All quotes, if there are more than those that the trades carry.</param>
    /// <param name="lag">How late the trades' stamps are on the clock of the quotes.</param>
    public static BarDay[] Of(Tape trades, QuoteBook? book, TimeSpan lag, CancellationToken cancellation)
    {
        if (!trades.Has(Field.Bid) || !trades.Has(Field.Ask))
        {
            return Work.Map(trades.BySymbolAndDay(), day => new BarDay(day, null), cancellation);
        }

        var costs = new TradingCosts(trades, book, horizon: null, lag, cancellation);
        return book is null
            ? Work.Map(costs.Signed.BySymbolAndDay(), day => new BarDay(day, new(day, costs, null, lag)), cancellation)
            : Work.Map(
                book.Match(costs.Signed, cancellation),
                day => new BarDay(day.Trades, new(day.Trades, costs, day, lag)),
                cancellation);
    }

    /// <param name="endsOnTrade">Whether each interval ends with its last trade, and not just before its end.</param>
    public Bar[] Sum(List<TimeGrid.Interval> intervals, bool endsOnTrade)
    {
        ReadOnlySpan<double> prices = Trades.Prices;
        ReadOnlySpan<double> sizes = Trades.Sizes;
        ReadOnlySpan<sbyte> signs = Signs;
        BarQuotes[]? quotes = _quotes?.Sum(intervals, endsOnTrade);
        var bars = new Bar[intervals.Count];
        for (int i = 0; i < bars.Length; i++)
        {
            Range rows = intervals[i].Rows;
            var bar = new Bar(intervals[i].Start, intervals[i].End, intervals[i].Count)
            {
                Quotes = quotes?[i],
                Status = intervals[i].Count == 0 ? NoTrades : _status,
            };
            bar = bar.Count == 0 ? bar : WithPrices(bar, prices[rows]);
            bars[i] = sizes.IsEmpty
                ? bar with { Volume = double.NaN, Value = double.NaN, BuyVolume = double.NaN, SellVolume = double.NaN }
                : WithSizes(bar, prices[rows], sizes[rows], signs[rows]);
        }

        return bars;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Bar WithPrices(Bar bar, ReadOnlySpan<double> prices)
    {
        double high = prices[0];
        double low = prices[0];
        foreach (double price in prices)
        {
            high = price > high ? price : high;
            low = price < low ? price : low;
        }

        return bar with { Open = prices[0], High = high, Low = low, Close = prices[^1] };
    }

    /// <summary>Signs are too random to branch on, so they multiply.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Bar WithSizes(
        Bar bar, ReadOnlySpan<double> prices, ReadOnlySpan<double> sizes, ReadOnlySpan<sbyte> signs)
    {
        double volume = 0;
        double value = 0;
        double bought = 0;
        double sold = 0;
        for (int i = 0; i < sizes.Length; i++)
        {
            double size = double.IsNaN(sizes[i]) ? 0 : sizes[i];
            volume += size;
            value += size * prices[i];
            bought += size * ((1 + signs[i]) >> 1);
            sold += size * ((1 - signs[i]) >> 1);
        }

        return bar with { Volume = volume, Value = value, BuyVolume = bought, SellVolume = sold };
    }
}
