using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>One symbol's trades over all days. A trade's index among them is its place in market time.</summary>
internal sealed class Market
{
    private readonly double[]? _sizes;
    private readonly double[]? _prices;
    private readonly sbyte[]? _signs;
    private readonly long[]? _wallClock;
    private readonly Lazy<double[]> _volumeBefore;
    private readonly Lazy<(MarketDay[] Days, int[] Starts)> _calendar;
    private readonly Lazy<OrderClock> _orderClock;
    private readonly Lazy<double[]?> _buyProbabilities;

    public Market(Series trades, Func<int, Parties> partiesOfRow)
    {
        Trades = trades;
        Symbol = trades.Symbol;
        Session = trades.Tape.Hours.Cycle;
        _sizes = trades.Tape.Numbers(Field.Size)?.Values;
        _prices = trades.Tape.Numbers(Field.Price)?.Values;
        _signs = trades.Tape.Signs(Field.Sign)?.Values;
        _wallClock = trades.Tape.WallClock;
        _volumeBefore = new(() => RunningTotals.Of(Count, Size));
        _calendar = new(SplitIntoDays);
        _orderClock = new(() => new OrderClock(this));
        _buyProbabilities = new(() => Initiative.BuyProbabilities(trades, partiesOfRow));
    }

    public Series Trades { get; }

    public string? Symbol { get; }

    /// <summary>The 24 hours of a trading day.</summary>
    public Session Session { get; }

    public int Count => Trades.Count;

    public IReadOnlyList<MarketDay> Days => _calendar.Value.Days;

    public OrderClock OrderClock => _orderClock.Value;

    /// <summary>Without sizes, every trade counts as 1.</summary>
    public double Size(int trade) => _sizes?[Trades.Row(trade)] ?? 1;

    /// <summary>NaN where there is none.</summary>
    public double Price(int trade) => _prices?[Trades.Row(trade)] ?? double.NaN;

    /// <summary>The aggressor's side, 0 where unknown.</summary>
    public sbyte Sign(int trade) => _signs?[Trades.Row(trade)] ?? 0;

    /// <summary>The probability that a side began a trade: 0 or 1 unless the sign is a guess.</summary>
    public double Initiated(int trade, int side) => _buyProbabilities.Value?[trade] is >= 0 and double buy
        ? (side > 0 ? buy : 1 - buy)
        : (Sign(trade) == side ? 1 : 0);

    /// <summary>Ticks on the exchange's wall clock, 0 where there are no times.</summary>
    public long WallClock(int trade) => _wallClock?[Trades.Row(trade)] ?? 0;

    /// <summary>The volume of the trades from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public double Volume(int start, int end) =>
        Decimals.Difference(_volumeBefore.Value[end], _volumeBefore.Value[start]);

    /// <summary>The files of the trades from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public string? Source(int start, int end) => Trades.Slice(start, end - start).Source;

    public MarketDay DayOf(int trade) => Days[_calendar.Value.Starts.CountBelow(trade + 1) - 1];

    private (MarketDay[], int[]) SplitIntoDays()
    {
        int start = 0;
        MarketDay[] days =
        [
            .. from day in Trades.Days()
               select new MarketDay(Session.Open(WallClock(start)), start, start += day.Count, day.Date, day.Source),
        ];
        return (days, Array.ConvertAll(days, day => day.Start));
    }
}
