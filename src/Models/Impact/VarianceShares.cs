namespace MarketMicro.Impact;

/// <summary>
/// Splits the sum of squared returns by source (Jondeau, Lahaye and Rockinger, section 4.3). The three intraday parts
/// are not quite orthogonal in a sample, so they divide the intraday sum in proportion to their own squares.
/// </summary>
internal sealed class VarianceShares
{
    private readonly LeastSquares _withoutJumps = new(Terms.Count);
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
    }

    public PriceImpact AddTo(PriceImpact impact, ReadOnlySpan<double> coefficients)
    {
        (double microstructure, double continuous) = _withoutJumps.Squares(coefficients);
        double overnight = 100 * _overnight / (_overnight + _intraday);
        double unit = (100 - overnight) / (microstructure + continuous + _jumps);
        return impact with
        {
            MicrostructurePercent = microstructure * unit,
            ContinuousPercent = continuous * unit,
            JumpPercent = _jumps * unit,
            OvernightPercent = overnight,
        };
    }
}
