namespace MarketMicro.Impact;

/// <summary>
/// Splits the sum of squared returns by source (Jondeau, Lahaye and Rockinger, section 4.3). The three intraday parts
/// are not quite orthogonal in a sample, so they divide the intraday sum in proportion to their own squares. The
/// same goes for the parts of those parts, which are the rows of the paper's Table 7.
/// </summary>
internal sealed class VarianceShares
{
    private readonly LeastSquares _withoutJumps = new(Terms.Count);

    // The squares of the jumps, by kind and direction.
    private readonly Dictionary<(bool IsTransitory, bool IsUp), double> _byKind = [];
    private double _overnight;
    private double _intraday;
    private double _jumps;
    private double _reversal;

    /// <param name="surprise">The size of the trade's jump, or 0.</param>
    public void Add(in Observation trade, JumpKind? kind, double surprise)
    {
        double change = trade.Step.Change;
        if (trade.OpensDay)
        {
            _overnight += change * change;
            return;
        }

        // A transitory jump is in two returns: its own, and the next, which undoes it.
        double jump = surprise - _reversal;
        _reversal = kind == JumpKind.Transitory ? surprise : 0;
        _intraday += change * change;
        _jumps += jump * jump;
        _withoutJumps.Add(trade.Step.Terms, change - jump);
        if (kind is not null)
        {
            bool isTransitory = kind == JumpKind.Transitory;
            (bool, bool) key = (isTransitory, surprise > 0);
            _byKind[key] = _byKind.GetValueOrDefault(key) + ((isTransitory ? 2 : 1) * surprise * surprise);
        }
    }

    public PriceImpact AddTo(PriceImpact impact, ReadOnlySpan<double> coefficients)
    {
        (double microstructure, double continuous) = _withoutJumps.Squares(coefficients);
        double overnight = 100 * _overnight / (_overnight + _intraday);
        double unit = (100 - overnight) / (microstructure + continuous + _jumps);

        // Noise is in two returns, like a transitory jump.
        double? noise = 2 * impact.NoiseVolatilityBps * impact.NoiseVolatilityBps;
        double? noiseShare = (noise / (noise + (impact.ValueVolatilityBps * impact.ValueVolatilityBps)))?.OrNull();
        double jumpUnit = _byKind.Count > 0 ? _jumps * unit / _byKind.Values.Sum() : 0;
        return impact with
        {
            MicrostructurePercent = microstructure * unit,
            ContinuousPercent = continuous * unit,
            JumpPercent = _jumps * unit,
            OvernightPercent = overnight,
            ContinuousPercentNoise = continuous * unit * noiseShare,
            ContinuousPercentValue = continuous * unit * (1 - noiseShare),
            JumpPercentTransitoryUp = Percent(isTransitory: true, isUp: true),
            JumpPercentTransitoryDown = Percent(isTransitory: true, isUp: false),
            JumpPercentPermanentUp = Percent(isTransitory: false, isUp: true),
            JumpPercentPermanentDown = Percent(isTransitory: false, isUp: false),
        };

        double Percent(bool isTransitory, bool isUp) => jumpUnit * _byKind.GetValueOrDefault((isTransitory, isUp));
    }
}
