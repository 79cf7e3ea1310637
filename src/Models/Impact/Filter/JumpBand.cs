using MarketMicro.Numerics;

namespace MarketMicro.Impact;

/// <summary>How far a price may lie from its expectation without being a jump, learnt from earlier trades.</summary>
internal sealed class JumpBand(JumpSettings settings)
{
    private const int TailTrades = 2048;
    private const int TickMoves = 256;

    // A burst: recent surprises, each capped so that one jump cannot start it, have twice the variance expected.
    private const double BurstTrades = 20;
    private const double BurstCap = 9;
    private const double BurstOnset = 2;

    /// <summary>
    /// A jump that slips through the band echoes in the next few surprises, which would make the tail look heavy and
    /// let more slip through. So many trades after any large surprise are kept from the fit.
    /// </summary>
    private const int EchoTrades = 3;
    private const double EchoOnset = 2;

    private readonly RecentValues _tailValues = new(TailTrades);
    private readonly RecentValues _moves = new(TickMoves);
    private double _recentVariance = 1;
    private int _echo;

    public Tail Tail { get; private set; } = settings.Tails.Normal;

    /// <summary>
    /// A move of the price that is never a jump. The median move is at least a tick even where some trades fall between
    /// ticks. An irrational factor on it leaves room for rounded ticks and cannot tie with a whole number of them.
    /// </summary>
    public double SmallMove { get; private set; } = double.PositiveInfinity;

    /// <summary>The factor on the variance in a burst of volatility, and otherwise 1.</summary>
    public double Burst { get; private set; } = 1;

    /// <summary>Half the band's width, in basis points.</summary>
    /// <param name="variance">Of the surprise.</param>
    /// <param name="noiseVariance">The part of it that is noise, to which the paper gives the tail.</param>
    public double HalfWidth(double variance, double noiseVariance)
    {
        double normal = settings.Tails.Normal.Edge;
        return settings.Tail == TailMethod.Hill
            ? Math.Sqrt((normal * normal * (variance - noiseVariance)) + (Tail.Edge * Tail.Edge * noiseVariance))
            : Tail.Edge * Math.Sqrt(Burst * variance);
    }

    public void LearnMoves(List<Observation> trades)
    {
        foreach ((Observation before, Observation trade) in trades.Zip(trades.Skip(1)))
        {
            LearnMove(trade.OpensDay ? 0 : trade.Price - before.Price);
        }
    }

    /// <param name="move">From one trade to the next, in units of price.</param>
    public void LearnMove(double move)
    {
        if (move != 0 && _moves.Add(Math.Abs(move)))
        {
            ReadOnlySpan<double> moves = _moves.Sort();
            SmallMove = Math.Sqrt(2) * moves[(moves.Length - 1) / 2];
        }
    }

    /// <summary>Learns from a trade, jump or not, whose band is already drawn.</summary>
    /// <param name="change">From the previous trade, in basis points.</param>
    /// <param name="score">The surprise in standard deviations.</param>
    public void LearnSurprise(double change, double score)
    {
        if (settings.Tail == TailMethod.Auto)
        {
            LearnTail(Math.Abs(score));
        }
        else if (settings.Tail == TailMethod.Hill && _tailValues.Add(change))
        {
            // On a price grid the largest changes can all be equal, up to the level of the price.
            const double NearlyNormal = 1e-3;
            double index = TailIndex.Hill(_tailValues.Sort());
            Tail = index > NearlyNormal ? settings.Tails.WithIndex(index) : settings.Tails.Normal;
        }
    }

    private void LearnTail(double score)
    {
        double relative = score / Math.Sqrt(Burst);
        if (_echo == 0 && _tailValues.Add(relative))
        {
            Tail = settings.Tails.Fit(_tailValues.Sort());
        }

        _echo = _echo > 0 ? _echo - 1 : relative > EchoOnset ? EchoTrades : 0;
        _recentVariance += (Math.Min(score * score, BurstCap * Burst) - _recentVariance) / BurstTrades;
        Burst = Math.Max(1, _recentVariance / BurstOnset);
    }
}
