using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>How far an order may take the price without being a jump, learnt from earlier orders.</summary>
/// <remarks>
/// Where prices are smooth, the body of the surprises foretells their tail, and <see cref="JumpBand"/> tells jumps
/// from it however many there are. Where prices often repeat or the body is far from normal, it does not, and the
/// tail is read from the largest surprises.
/// </remarks>
internal sealed class OrderBand
{
    // Prices are smooth while few of the latest orders leave them unchanged, and the t is not too heavy.
    private const double RepeatMemory = 250;
    private const double MostRepeats = 0.12;
    private const double HeaviestIndex = 0.3;

    /// <summary>A heavier t may fit the body, but far out it foretells moves that the tape has never made.</summary>
    private const double HeaviestFarIndex = 0.15;

    // The mean gap follows so many orders, and no gap counts for more than so many units in it.
    private const double GapMemory = 100;
    private const double GapCap = 10;

    /// <summary>How far an order goes and its widest gap are two tests, which share the significance.</summary>
    private const int Tests = 2;

    private readonly StudentTails _tails;
    private readonly JumpBand _body;
    private readonly ExcessTail _sweeps;
    private readonly ExcessTail _gaps;
    private readonly bool _isAuto;
    private int _orders;
    private double _meanGap;
    private double _repeats;
    private bool _isRough;

    public OrderBand(List<Observation> warmUp, JumpSettings settings)
    {
        _body = new JumpBand(settings);
        _body.LearnMoves(warmUp);
        _sweeps = new ExcessTail(settings.Significance / Tests);
        _gaps = new ExcessTail(settings.Significance / Tests);
        _tails = settings.Tails;
        _isAuto = settings.Tail == TailMethod.Auto;
    }

    public double SmallMove => _body.SmallMove;

    /// <param name="gone">How far the order's earlier fills have already gone, in basis points.</param>
    public Forecast Forecast(in Prediction prediction, double gone, ValueTracker tracker)
    {
        double unit = Unit(prediction, tracker.LastPrice);
        double halfWidth = _isRough
            ? Math.Min(_sweeps.Edge * unit, gone + (_gaps.Edge * GapUnit(tracker.LastPrice)))
            : _body.HalfWidth(prediction.TotalVariance, tracker.NoiseVariance);
        return new Forecast(tracker.LastPrice, prediction.ExpectedChange, halfWidth, SmallMove, _body.Tail);
    }

    /// <summary>The chance that an ordinary order goes as far, or leaves as wide a gap between two prices.</summary>
    public double Probability(in Sweep sweep)
    {
        if (_isRough)
        {
            return ByExcesses(sweep);
        }

        Forecast forecast = sweep.Forecast;
        Tail tail = _isAuto ? _tails.Heavier(forecast.Tail) : forecast.Tail;
        double byBody = tail.Probability(sweep.Peak.Surprise / forecast.HalfWidth);
        return _isAuto && forecast.Tail.Index > HeaviestFarIndex ? Math.Min(byBody, ByExcesses(sweep)) : byBody;
    }

    public void LearnMove(double move) => _body.LearnMove(move);

    public void Learn(in Sweep sweep)
    {
        _orders++;
        double unit = Unit(sweep.Peak, sweep.Forecast.LastPrice);
        _sweeps.Add(Math.Abs(sweep.Peak.Surprise) / unit);
        double gapUnit = GapUnit(sweep.Forecast.LastPrice);
        _gaps.Add(sweep.Gap / gapUnit);
        _meanGap += (Math.Min(sweep.Gap, GapCap * gapUnit) - _meanGap) / Math.Min(_orders, GapMemory);
        _body.LearnSurprise(sweep.Way.Change, sweep.Peak.Score);
        _repeats += ((sweep.Way.Change == 0 ? 1 : 0) - _repeats) / Math.Min(_orders, RepeatMemory);
        _isRough = _isAuto && (_repeats > MostRepeats || _body.Tail.Index > HeaviestIndex);
        if (_isRough)
        {
            _sweeps.Refresh();
            _gaps.Refresh();
        }
    }

    private double ByExcesses(in Sweep sweep)
    {
        double price = sweep.Forecast.LastPrice;
        double far = _sweeps.Probability(Math.Abs(sweep.Peak.Surprise) / Unit(sweep.Peak, price));
        return Math.Min(1, Tests * Math.Min(far, _gaps.Probability(sweep.Gap / GapUnit(price))));
    }

    /// <summary>The standard deviation of the surprise, or a usual move if that is more.</summary>
    private double Unit(in Prediction prediction, double price) =>
        Math.Max(Math.Sqrt(_body.Burst * prediction.TotalVariance), UsualMove(price));

    private double GapUnit(double price) => Math.Max(_meanGap, UsualMove(price));

    /// <summary>The least unit, in basis points, so that a long stillness does not make one tick look huge.</summary>
    private double UsualMove(double price) =>
        double.IsFinite(SmallMove) ? Units.BasisPoints * SmallMove / Math.Sqrt(2) / price : 1;
}
