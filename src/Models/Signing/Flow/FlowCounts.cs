using System.Runtime.CompilerServices;

namespace MarketMicro.Signing;

/// <summary>The tallies behind the <see cref="FlowScales"/>, from one pass over the trades.</summary>
internal sealed class FlowCounts
{
    // A class of gaps starts with this many imagined trades, so that a rare one cannot look extreme.
    private const double PriorTrades = 5;

    // Within 100 µs, about the fastest reaction to a trade, few imagined trades are new orders.
    private const int InstantGaps = 2;
    private const double InstantRenewal = 0.05;

    private readonly int[] _trades = new int[FlowStep.Gaps];
    private readonly int[] _reversals = new int[FlowStep.Gaps];
    private int _equalMoves;
    private int _pairsInStamp;
    private int _reversalsInStamp;

    public int Moves { get; private set; }

    /// <summary>Of the trades that have a size, or 0.</summary>
    public double MeanSize { get; private set; }

    public double GridShare => (_equalMoves + 0.5) / (Moves + 1);

    /// <summary>One order moves the price one way only, whereas half of the moves of separate orders reverse.</summary>
    public double FreedomWithinStamp => Math.Min(0.01 + (2.0 * _reversalsInStamp / (_pairsInStamp + 2)), 1);

    /// <param name="noise">The relative difference up to which two moves are equal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FlowCounts Of(Trades trades, ReadOnlySpan<sbyte> ticks, double noise)
    {
        var counts = new FlowCounts();
        double lastMove = 0;
        bool movedInStamp = false;
        double volume = 0;
        int sized = 0;
        for (int i = 0; i < trades.Count; i++)
        {
            int gap = FlowScales.GapClass(trades.Gap(i));
            double move = trades.Move(i);
            double size = trades.Size(i);
            volume += size;
            sized += size > 0 ? 1 : 0;
            counts._trades[gap] += i > 0 ? 1 : 0;
            movedInStamp &= gap == 0;
            if (move > 0)
            {
                int reversal = counts.Moves++ > 0 & ticks[i] != ticks[i - 1] ? 1 : 0;
                counts._reversals[gap] += reversal;
                counts._equalMoves += Math.Abs(move - lastMove) < noise * move ? 1 : 0;
                counts._pairsInStamp += movedInStamp ? 1 : 0;
                counts._reversalsInStamp += movedInStamp ? reversal : 0;
                lastMove = move;
                movedInStamp = gap == 0;
            }
        }

        counts.MeanSize = volume / Math.Max(sized, 1);
        return counts;
    }

    /// <summary>
    /// Only a new order can reverse the price, so each class's rate of reversals, as a share of the highest, tells how
    /// many of its trades are new orders.
    /// </summary>
    public double[] Renewal()
    {
        double overall = (_reversals.Sum() + 1.0) / (_trades.Sum() + 1);
        double[] rates = new double[FlowStep.Gaps];
        double highest = 0;
        for (int gap = 0; gap < rates.Length; gap++)
        {
            double prior = PriorTrades * overall * (gap < InstantGaps ? InstantRenewal : 1);
            rates[gap] = (_reversals[gap] + prior) / (_trades[gap] + PriorTrades);
            highest = _trades[gap] > 0 ? Math.Max(highest, rates[gap]) : highest;
        }

        return Array.ConvertAll(rates, rate => Math.Min(rate / (highest > 0 ? highest : overall), 1));
    }
}
