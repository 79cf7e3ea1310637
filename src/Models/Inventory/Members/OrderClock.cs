using MarketMicro.Tapes;
using SpecialFunctions = MathNet.Numerics.SpecialFunctions;

namespace MarketMicro.Inventory;

/// <summary>Market time with one step for each order, however many fills it has.</summary>
internal sealed class OrderClock
{
    /// <summary>Orders that come at the market's usual pace are taken for a burst with this chance.</summary>
    private const double BurstChance = 0.01;

    private readonly int[] _steps;
    private readonly long[] _times;
    private readonly double _ordersPerTick;

    /// <summary>The shortest gap between two stamps, or a day. Trades with one stamp may be that far apart.</summary>
    private readonly long _resolution = TimeSpan.TicksPerDay;

    public OrderClock(Market market)
    {
        Series trades = market.Trades;
        ReadOnlySpan<bool> starts = Orders.Of(trades, useSigns: !trades.HasGuessedSigns()).Starts;
        _steps = new int[trades.Count];
        for (int trade = 0; trade < _steps.Length; trade++)
        {
            Count += starts[trade] ? 1 : 0;
            _steps[trade] = Count - 1;
        }

        _times = [.. trades.Times];
        for (int trade = 1; trade < _times.Length; trade++)
        {
            long gap = _times[trade] - _times[trade - 1];
            _resolution = gap > 0 ? Math.Min(_resolution, gap) : _resolution;
        }

        if (_times.Length > 0)
        {
            double open = market.Days.Sum(day => (double)(_times[day.End - 1] - _times[day.Start]));
            _ordersPerTick = Count / Math.Max(open, TimeSpan.TicksPerMinute);
        }
    }

    /// <summary>The number of orders.</summary>
    public int Count { get; }

    /// <summary>The order that a trade is a fill of, from 0.</summary>
    public int Step(int trade) => _steps[trade];

    /// <summary>
    /// Whether two trades are fills of one order, or lie within a second in which the orders came too fast for
    /// Poisson arrivals at the market's usual pace.
    /// </summary>
    public bool IsBurst(int first, int last)
    {
        int orders = _steps[last] - _steps[first];
        if (orders == 0 || _times.Length == 0)
        {
            return orders == 0;
        }

        long elapsed = _times[last] - _times[first] + _resolution;
        return elapsed <= TimeSpan.TicksPerSecond
            && SpecialFunctions.GammaLowerRegularized(orders, elapsed * _ordersPerTick) < BurstChance;
    }
}
