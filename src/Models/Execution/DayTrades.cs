using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Volatility;

namespace MarketMicro.Execution;

/// <summary>One symbol's trades of one day, laid out so that any stretch of time is summed at once.</summary>
internal sealed class DayTrades
{
    /// <summary>A fill is set against the hours and the prices of the market to within this time.</summary>
    private const long Vicinity = TimeSpan.TicksPerMinute;

    /// <summary>A price is far from the market's if it lies beyond all in its vicinity by this share.</summary>
    private const double Far = 0.01;

    private readonly ArraySegment<long> _times;
    private readonly ArraySegment<double> _prices;
    private readonly double[] _volumes;
    private readonly double[] _values;
    private readonly Lazy<TradingHours> _hours;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DayTrades(Series day)
    {
        Series = day;
        _times = Keep(day.Tape.Times!.Values);
        _prices = Keep(day.Tape.Numbers(Field.Price)!.Snapped);
        _hours = new(day.FindHours);
        _volumes = new double[day.Count + 1];
        _values = new double[day.Count + 1];
        ReadOnlySpan<double> sizes = day.Sizes;
        ReadOnlySpan<double> prices = _prices;
        for (int i = 0; i < sizes.Length; i++)
        {
            // Values count from the first price, so that their sums keep the digits that a short stretch needs.
            double size = double.IsNaN(sizes[i]) ? 0 : sizes[i];
            _volumes[i + 1] = _volumes[i] + size;
            _values[i + 1] = _values[i] + (size * (prices[i] - prices[0]));
        }

        Volatility = VolatilityEstimator.Of(day) ?? double.NaN;
        HasKnownSigns = EfficientPrices.HasKnownSigns(day);
    }

    public Series Series { get; }

    public long First => _times[0];

    public long Last => _times[^1];

    public double Close => _prices[^1];

    public double Volume => _volumes[^1];

    /// <summary>NaN where it cannot be measured.</summary>
    public double Volatility { get; }

    public bool HasKnownSigns { get; }

    public int CountBefore(long time) => SortedArrays.CountBelow<long>(_times, time);

    /// <summary>The volume and the value of the trades between two times, both included.</summary>
    public (double Volume, double Value) Between(long from, long to)
    {
        int start = CountBefore(from);
        int end = CountBefore(to + 1);
        double volume = _volumes[end] - _volumes[start];
        return (volume, _values[end] - _values[start] + (volume * _prices[0]));
    }

    /// <summary>The side that began a trade, by the exchange or by quotes, or 0.</summary>
    public int KnownSign(int trade) => HasKnownSigns ? Series.Tape.Signs(Field.Sign)!.Values[Series.Row(trade)] : 0;

    /// <summary>The trade at a fill's price that is nearest to it in time, if there is one near enough.</summary>
    public int? PrintOf(OwnFill fill)
    {
        int later = CountBefore(fill.Time);
        for (int earlier = later - 1; ;)
        {
            long ahead = later < _times.Count ? _times[later] - fill.Time : long.MaxValue;
            long behind = earlier >= 0 ? fill.Time - _times[earlier] : long.MaxValue;
            if (Math.Min(ahead, behind) > Clocks.Tolerance)
            {
                return null;
            }

            int trade = ahead <= behind ? later++ : earlier--;
            if (_prices[trade] == fill.Price)
            {
                return trade;
            }
        }
    }

    /// <summary>Why a fill that has no print cannot be of this market at all, or null if it can.</summary>
    public string? Obstacle(OwnFill fill)
    {
        long wallClock = Series.Tape.ToWallClock(fill.Time);
        if (fill.Time < First - Vicinity || fill.Time > Last + Vicinity
            || !Series.Tape.Hours.Contains(wallClock) || _hours.Value.Breaks?.Hold(wallClock) == true)
        {
            return ExecutionStatuses.OutsideHours;
        }

        int start = Math.Max(0, CountBefore(fill.Time - Vicinity) - 1);
        int end = Math.Min(_times.Count, CountBefore(fill.Time + Vicinity) + 1);
        ArraySegment<double> near = _prices[start..end];
        return near.Any(price => fill.Price >= price * (1 - Far)) && near.Any(price => fill.Price <= price * (1 + Far))
            ? null
            : ExecutionStatuses.FarPrice;
    }

    private ArraySegment<T> Keep<T>(T[] column) => Series.Gather(column) is var own && own.Overlaps(column)
        ? new ArraySegment<T>(column, Series.Row(0), own.Length)
        : own.ToArray();
}
