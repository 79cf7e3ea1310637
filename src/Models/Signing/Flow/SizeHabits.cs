using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>
/// A <see cref="FlowModel"/> with the evidence of sizes. Buyers and sellers are often different people, or programs,
/// who favour different sizes.
/// </summary>
/// <remarks>
/// The habits are learnt once, from new orders that moved the price, whose signs the prices have already told. Were
/// they part of EM, the hidden state would come to stand for the size and not for the side.
/// </remarks>
internal readonly struct SizeHabits : ITransitions
{
    // A class of sizes starts with this many imagined orders, divided between the sides as all orders are.
    private const double PriorOrders = 20;

    // Orders at one price often come from one trader, so each counts as part of a witness.
    private const double RepeatWeight = 0.5;

    private readonly FlowModel _flow;

    // From -1 for a size that only sellers use to 1 for one that only buyers use.
    private readonly double[] _leans = new double[FlowStep.Sizes];

    /// <param name="chain">Holds the smoothed signs of the first <paramref name="known"/> trades.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SizeHabits(FlowModel flow, int known, SignChain chain)
    {
        _flow = flow;
        Span<double> buys = stackalloc double[FlowStep.Sizes];
        Span<double> sells = stackalloc double[FlowStep.Sizes];
        double allBuys = 1;
        double allSells = 1;
        for (int i = 1; i < known; i++)
        {
            FlowStep step = flow.Steps[i];
            double weight = step.Move > 0 ? Weight(step) : 0;
            double buy = weight * chain.BuyProbability(i);
            buys[step.Size] += buy;
            allBuys += buy;
            sells[step.Size] = sells[step.Size] + weight - buy;
            allSells = allSells + weight - buy;
        }

        double prior = PriorOrders / (allBuys + allSells);
        for (int size = 0; size < _leans.Length; size++)
        {
            double ofBuys = buys[size] / allBuys;
            double ofSells = sells[size] / allSells;
            _leans[size] = (ofBuys - ofSells) / (ofBuys + ofSells + (2 * prior));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Transition Into(int trade)
    {
        FlowStep step = _flow.Steps[trade];
        return _flow.Into(trade).Leaning(step.Tick * Weight(step) * _leans[step.Size]);
    }

    /// <summary>How far a trade's size is fresh evidence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Weight(FlowStep step) =>
        step.Move == 0 ? RepeatWeight * _flow.Scales.Renewal[step.Gap]
        : step.Gap == 0 ? _flow.Scales.Freedom
        : 1;
}
