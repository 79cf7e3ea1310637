namespace MarketMicro.Signing;

/// <summary>The Roll model as the rival of the <see cref="FlowModel"/>, on the same <see cref="SignChain"/>.</summary>
/// <param name="returns">The log returns between the trades.</param>
internal readonly struct PlainRoll(double[] returns, RollFit fit) : ITransitions
{
    // Two parameters are known well enough after this many trades.
    private const int MostTrades = 1024;

    // Above this share of new stamps at an old price the model, which expects none, is not worth a trial.
    private const double MostRepeats = 0.3;
    private const double LargestExponent = 50;

    private readonly double _halfSpread = fit.HalfSpread;
    private readonly double _slope = 2 * fit.HalfSpread / fit.Variance;

    /// <summary>
    /// The model's fit, if it explains the directions of the moves, given their sizes, better than persistent flow
    /// does. Prices that repeat count against it.
    /// </summary>
    public static RollFit? Trial(Trades past, SignChain chain, CancellationToken cancellation)
    {
        Trades trades = past.First(Math.Min(past.Count, MostTrades));
        (int repeats, int moves) = (0, 0);
        for (int i = 1; i < trades.Count; i++)
        {
            moves += trades.Move(i) > 0 ? 1 : 0;
            repeats += trades.Move(i) == 0 && (trades.Times.IsEmpty || trades.Gap(i) > 0) ? 1 : 0;
        }

        if (repeats >= MostRepeats * (repeats + moves))
        {
            return null;
        }

        double[] returns = LogPrices.Returns(trades.Prices);
        RollFit fit = RollLikelihood.Maximize(new RollChain(Array.FindAll(returns, move => move != 0)), cancellation);
        if (!fit.HasSpread)
        {
            return null;
        }

        double asRoll = chain.Filter(new PlainRoll(returns, fit), trades.Count);
        double asFlow = chain.Filter(FlowModel.Learn(trades, trades.Count, chain), trades.Count);
        return asRoll - asFlow > Handicap(trades.Count - 1 - moves) ? fit : null;
    }

    public Transition Into(int trade)
    {
        double move = Math.Abs(returns[trade - 1]);
        (double bounce, double shift) = (Ratio(move), Ratio(-move));
        return move > 0
            ? new Transition(1, bounce, 1, shift).Normalized()
            : Transition.AtRest(shift / (1 + shift), shift / (1 + shift));
    }

    /// <summary>
    /// The log prior odds of persistent flow. Real tapes repeat prices, so one that never does is taken for the Roll
    /// model until it shows otherwise.
    /// </summary>
    private static double Handicap(int repeats) => repeats == 0 ? -3 : 3;

    /// <summary>The likelihood of a switch of sides that explains this return, against that of no switch.</summary>
    private double Ratio(double rise) =>
        Math.Exp(Math.Clamp(_slope * (rise - _halfSpread), -LargestExponent, LargestExponent));
}
