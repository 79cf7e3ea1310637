using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Signing;

/// <summary>
/// The Roll model with signs that may persist: a log return is <c>halfSpread (sign - previous sign)</c> plus Gaussian
/// noise, and the sign switches with a fixed probability. A trade at the stamp and price of the one before is one more
/// fill of the same order.
/// </summary>
internal readonly struct PersistentRoll : ITransitions
{
    private const int MostRounds = 30;
    private const double Tolerance = 0.01;

    // The chance of a switch starts from this many imagined orders, half of which switch.
    private const double PriorOrders = 20;

    // The variance is at least this share of the mean squared return, and likelihood ratios stay within e^±50.
    private const double SmallestVariance = 1e-6;
    private const double LargestExponent = 50;
    private const double SmallestWeight = 1e-22;

    private readonly double[] _moves;
    private readonly double _variance;
    private readonly double _switchOdds;
    private readonly double _slope;
    private readonly double _bounceTimesShift;

    private PersistentRoll(double[] moves, double halfSpread, double variance, double switchOdds)
    {
        _moves = moves;
        HalfSpread = halfSpread;
        _variance = variance;
        _switchOdds = switchOdds;
        _slope = 2 * halfSpread / variance;
        _bounceTimesShift = switchOdds * switchOdds * Math.Exp(-2 * _slope * halfSpread);
    }

    /// <summary>In units of the log price.</summary>
    public double HalfSpread { get; }

    /// <summary>The absolute log return into each trade, and NaN for the first trade and for further fills.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Moves(ReadOnlySpan<double> prices, ReadOnlySpan<long> times)
    {
        double[] moves = new double[prices.Length];
        for (int i = 0; i < moves.Length; i++)
        {
            moves[i] = i > 0 && prices[i] != prices[i - 1] ? Math.Abs(Math.Log(prices[i] / prices[i - 1]))
                : i > 0 && (times.IsEmpty || times[i] != times[i - 1]) ? 0
                : double.NaN;
        }

        return moves;
    }

    /// <summary>EM, from a start at which the large moves are bounces.</summary>
    /// <param name="largeMove">The size of the moves that make up most of the variance.</param>
    public static PersistentRoll Learn(double[] moves, double largeMove, SignChain chain)
    {
        var model = new PersistentRoll(moves, 0.42 * largeMove, 0.08 * largeMove * largeMove, 1);
        for (int round = 0; round < MostRounds; round++)
        {
            chain.Filter(model, moves.Length);
            chain.Smooth(moves.Length);
            PersistentRoll last = model;
            model = model.Improved(chain);
            if (Math.Abs(model._slope - last._slope) < Tolerance * last._slope)
            {
                break;
            }
        }

        return model;
    }

    /// <summary>The chance that a new order leaves the price as it is, once prices are rounded to a grid.</summary>
    /// <param name="tick">In units of the log price.</param>
    public double RepeatChance(double tick)
    {
        var noise = new Normal(0, Math.Sqrt(_variance));
        return (Near(0) + (_switchOdds * Near(-2 * HalfSpread))) / (1 + _switchOdds);

        double Near(double at) =>
            noise.CumulativeDistribution(at + (tick / 2)) - noise.CumulativeDistribution(at - (tick / 2));
    }

    /// <summary>The same parameters for other trades.</summary>
    public PersistentRoll Over(Trades trades) =>
        new(Moves(trades.Prices, trades.Times), HalfSpread, _variance, _switchOdds);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Into(int trade)
    {
        double move = _moves[trade];
        if (double.IsNaN(move))
        {
            return Transition.AtRest(SmallestWeight, SmallestWeight);
        }

        double exponent = Math.Clamp(_slope * (move - HalfSpread), -LargestExponent, LargestExponent);
        double bounce = _switchOdds * Math.Exp(exponent);
        return move > 0
            ? new Transition(1, bounce, 1, (_bounceTimesShift / bounce) + SmallestWeight).Normalized()
            : Transition.AtRest(bounce / (1 + bounce), bounce / (1 + bounce));
    }

    /// <summary>A regression of the returns on the expected changes of sign.</summary>
    private PersistentRoll Improved(SignChain chain)
    {
        double orders = 0;
        double switches = 0;
        double bounced = 0;
        double squares = 0;
        for (int i = 1; i < _moves.Length; i++)
        {
            if (_moves[i] is >= 0 and double move)
            {
                Transition ways = chain.WaysInto(i);
                orders++;
                squares += move * move;
                switches += ways.Bounce + ways.Shift;
                bounced += (ways.Bounce - ways.Shift) * move;
            }
        }

        double spread = bounced > 0 ? bounced / switches : 0;
        double variance = Math.Max(squares - (spread * bounced), SmallestVariance * squares) / orders;
        double switchOdds = (switches + (PriorOrders / 2)) / (orders - switches + (PriorOrders / 2));
        return new PersistentRoll(_moves, spread / 2, variance, switchOdds);
    }
}
