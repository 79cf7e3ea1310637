using MarketMicro.Numerics;
using static MarketMicro.Execution.ExecutionStatuses;
using static MarketMicro.Execution.MetFill;

namespace MarketMicro.Execution;

/// <summary>
/// Sets one order against its market. With side s, average price p and arrival price a, the shortfall is s(p - a)/a
/// (Perold, 1988). The square-root law expects c σ √(Q/V) of it, for size Q and the day's volume V and volatility σ.
/// </summary>
/// <remarks>The arrival price and the spread rest on the past alone. Every other benchmark looks ahead.</remarks>
internal sealed class OrderCosts
{
    /// <summary>The time that quotes are given to answer the last fill.</summary>
    private const long Settling = TimeSpan.TicksPerSecond;

    private readonly SymbolMarket? _market;
    private readonly ExecutionSettings _settings;
    private readonly double _size;
    private readonly MetFill[] _met = [];
    private readonly SymbolMarket.Day[] _days = [];
    private readonly Touch _arrival = Touch.None;
    private readonly bool _isStale;
    private readonly string? _obstacle;

    /// <param name="market">Null only for an order with an obstacle.</param>
    public OrderCosts(ParentOrder order, SymbolMarket? market, ExecutionSettings settings)
    {
        Order = order;
        _market = market;
        _settings = settings;
        _size = order.Fills.Sum(fill => fill.Size);
        _obstacle = order.Obstacle;
        if (_obstacle is null)
        {
            _met = Array.ConvertAll(order.Fills, fill => MetFill.Of(fill, Side, market!));
            _obstacle = _met.Select(met => met.Obstacle).FirstOrDefault(obstacle => obstacle is not null);
        }

        if (_obstacle is null)
        {
            _days = market!.Days(order.Arrival, order.End);
            (_arrival, _isStale) = market.Before(order.Arrival);
        }
    }

    public ParentOrder Order { get; }

    public string? Style => field ??= OrderStyles.Of(TakerShare(_met));

    private int Side => Order.Side;

    /// <summary>Basis points are of the arrival price or, for what needs none, of the first fill's price.</summary>
    private double Unit => _arrival.Exists ? _arrival.Midpoint : Order.Fills[0].Price;

    private double Close => _days[^1].Trades.Close;

    private bool IsByTickRule =>
        _settings.SignMethod == SignMethod.Tick && _arrival is { Exists: true, IsQuoted: false }
        && !_days[0].Trades.HasKnownSigns;

    /// <summary>Some of the fills, such as one venue's, against the benchmarks of the whole order.</summary>
    /// <param name="part">Places among the order's fills, in order.</param>
    public OrderExecution Measure(int[] part)
    {
        OrderExecution result = Describe(Array.ConvertAll(part, fill => Order.Fills[fill]));
        if (_obstacle is not null)
        {
            return result with { Status = _obstacle };
        }

        MetFill[] fills = Array.ConvertAll(part, fill => _met[fill]);
        result = WithAftermath(WithSpread(WithShortfall(result), fills), fills);
        result = WithExpectation(WithInterval(result, out double volume), volume);
        return result with
        {
            Status = Join(
                Order.Doubt,
                _days.Select(day => day.Touches.Doubt).FirstOrDefault(doubt => doubt is not null),
                _size == 0 ? NothingFilled : Array.Exists(_met, met => !met.IsPrinted) ? Unmatched : null,
                Decimals.Snap(_size) > Order.OrderSize ? Overfilled : null,
                !_arrival.Exists ? NoArrivalPrice : _arrival.IsQuoted ? null : NoQuotes,
                IsByTickRule ? TickSigns : null,
                _isStale ? EarlierDay : null,
                _days[^1].Trades.Volume == 0 ? NoSizes : result.ParticipationRate > 1 ? BeyondVolume : null,
                result.VolatilityBps is null ? NoVolatility : null,
                double.IsNaN(_market!.MidpointAt(Order.End + _settings.Horizon.Ticks)) ? NoHorizon : null),
        };
    }

    // Adding 0 turns a negative zero, which prints as -0, into a plain one.
    private static double? Bps(double amount, double unit) => ((Units.BasisPoints * amount / unit) + 0).OrNull();

    /// <summary>What it costs on the order's side to deal at a price instead of a benchmark.</summary>
    private double Cost(double price, double benchmark) => Side * (price - benchmark);

    private OrderExecution Describe(OwnFill[] fills)
    {
        double size = fills.Sum(fill => fill.Size);
        double value = fills.Sum(fill => fill.Size * fill.Price);
        return new OrderExecution
        {
            Source = Order.Source,
            Symbol = Order.Symbol,
            Order = Order.Name,
            Trader = Order.Trader,
            Side = Side,
            Date = Order.Date,
            ArrivalTime = Order.Clock.Times!.ToTime(Order.Arrival),
            Start = Order.Clock.Times.ToTime(fills[0].Time),
            End = Order.Clock.Times.ToTime(fills[^1].Time),
            Fills = fills.Count(fill => fill.Size > 0),
            Size = Decimals.Snap(size),
            OrderSize = Order.OrderSize,
            Value = value,
            AveragePrice = size > 0 ? Decimals.Snap(value / size) : null,
            Fees = fills.All(fill => double.IsNaN(fill.Fee)) ? null : fills.Sum(fill => fill.Fee.OrNull()),
            Horizon = _settings.Horizon,
        };
    }

    /// <summary>A part of the order bears its share of what was not filled.</summary>
    private OrderExecution WithShortfall(OrderExecution result)
    {
        double arrival = _arrival.Midpoint;
        double price = result.AveragePrice ?? double.NaN;
        double? unfilled = Order.OrderSize is { } ordered
            ? Math.Max(0, Decimals.Difference(ordered, _size)) * (_size > 0 ? result.Size / _size : 1)
            : null;
        double shortfall = result.Size > 0 ? Side * Decimals.Difference(result.Value, result.Size * arrival) : 0;
        double? opportunity = unfilled * Cost(Close, arrival);
        double total = shortfall + (result.Fees ?? 0) + (opportunity ?? 0);
        double whole = (result.Size + (unfilled ?? 0)) * arrival;
        return result with
        {
            ArrivalPrice = arrival.OrNull(),
            ShortfallBps = Bps(Cost(price, arrival), arrival),
            ClosePrice = Close,
            CloseSlippageBps = Bps(Cost(price, Close), Close),
            Shortfall = (shortfall + 0).OrNull(),
            OpportunityCost = (opportunity + 0)?.OrNull(),
            TotalCost = total.OrNull(),
            FeeBps = Bps(result.Fees ?? double.NaN, whole),
            OpportunityCostBps = Bps(opportunity ?? double.NaN, whole),
            TotalCostBps = Bps(total, whole),
        };
    }

    private OrderExecution WithSpread(OrderExecution result, MetFill[] fills)
    {
        // The first fill of an order that arrives with it meets the arrival price, whatever quotes share its stamp.
        double first = Order.Arrival == Order.Fills[0].Time && !_isStale ? Unit : _met[0].Touch.Midpoint;
        return result with
        {
            DelayBps = _size > 0 ? Bps(Cost(first, _arrival.Midpoint), Unit) : null,
            SpreadBps = Bps(Mean(fills, met => Cost(met.Fill.Price, met.Touch.Midpoint)), Unit),
            DriftBps = Bps(Mean(fills, met => Cost(met.Touch.Midpoint, first)), Unit),
            TakerShare = TakerShare(fills),
            PriceImprovementBps = Bps(Mean(fills, Improvement), Unit),
        };

        double Improvement(MetFill met) => met.Touch.IsQuoted && met.Role >= 0
            ? Side * Decimals.Difference(met.Touch.Midpoint + (Side * met.Touch.HalfSpread), met.Fill.Price)
            : double.NaN;
    }

    private OrderExecution WithAftermath(OrderExecution result, MetFill[] fills)
    {
        double end = _size > 0 ? _days[^1].Touches.Before(Order.End + Settling + 1).Midpoint : double.NaN;
        double impact = Cost(end, _arrival.Midpoint);
        double reversion = Cost(end, _market!.MidpointAt(Order.End + _settings.Horizon.Ticks));
        return result with
        {
            Markout1sBps = Markout(TimeSpan.FromSeconds(1)),
            Markout10sBps = Markout(TimeSpan.FromSeconds(10)),
            Markout1mBps = Markout(TimeSpan.FromMinutes(1)),
            Markout5mBps = Markout(TimeSpan.FromMinutes(5)),
            Markout30mBps = Markout(TimeSpan.FromMinutes(30)),
            MarkoutBps = Markout(_settings.Horizon),
            ImpactBps = Bps(impact, Unit),
            ReversionBps = Bps(reversion, Unit),
            ReversionShare = impact > 0 ? ((reversion / impact) + 0).OrNull() : null,
        };

        double? Markout(TimeSpan horizon) =>
            Bps(Mean(fills, met => Cost(met.Fill.Price, _market.MidpointAt(met.Fill.Time + horizon.Ticks))), Unit);
    }

    private OrderExecution WithInterval(OrderExecution result, out double volume)
    {
        var days = Array.ConvertAll(_days, day => day.Trades.Between(Order.Arrival, Order.End));
        volume = days.Sum(day => day.Volume);
        double vwap = volume > 0 ? Decimals.Snap(days.Sum(day => day.Value) / volume) : double.NaN;

        // The volume is a difference of running sums, whose last digits are noise.
        return result with
        {
            IntervalVwap = vwap.OrNull(),
            VwapSlippageBps = Bps(Cost(result.AveragePrice ?? double.NaN, vwap), vwap),
            ParticipationRate = Math.Abs((_size / volume) - 1) < 1e-6 ? 1 : (_size / volume).OrNull(),
        };
    }

    /// <summary>An even pace over a share t of the day meets a variance of σ²t/3, and a half-spread or none.</summary>
    private OrderExecution WithExpectation(OrderExecution result, double volume)
    {
        double daily = _days.Average(day => day.Trades.Volume);
        double variance = _days.Average(day => Math.Pow(day.Trades.Volatility, 2).OrNull()) ?? double.NaN;
        double volatility = Units.BasisPoints * Math.Sqrt(variance);
        double? expected = (_settings.Coefficient * volatility * Math.Sqrt(_size / daily)).OrNull();
        double noise = double.Hypot(volatility * Math.Sqrt(volume / daily / 3), Bps(_arrival.HalfSpread, Unit) ?? 0);
        return result with
        {
            VolumeShare = (_size / daily).OrNull(),
            VolumeTime = (volume / daily).OrNull(),
            VolatilityBps = volatility.OrNull(),
            ExpectedCostBps = expected,
            ExcessCostBps = result.ShortfallBps - expected,
            ExcessScore = ((result.ShortfallBps - expected) / noise)?.OrNull(),
        };
    }
}
