using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Finds the bursts of one series: trades that met one state of the order book, from one side.</summary>
/// <remarks>
/// A burst is an order, as <see cref="OpenOrder"/> finds it from prices, with the orders of the same side that follow
/// within a moment. Those were sent before anyone could see the first, and pay for the depth that it took.
/// </remarks>
internal sealed class Bursts
{
    // Without hindsight, the moment is read anew after this many trades.
    private const int Review = 64;

    private readonly GapCensus _gaps = new();

    /// <summary>Writes, for each trade of the series' next day, the price at which its burst began.</summary>
    /// <param name="times">If empty, each trade is a burst.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(
        ReadOnlySpan<double> prices, ReadOnlySpan<long> times, ReadOnlySpan<double> buyProbabilities, bool causal,
        Span<double> firstPrices, SpreadTally tally)
    {
        if (times.IsEmpty)
        {
            prices.CopyTo(firstPrices);
            tally.Bursts = prices.Length;
            return;
        }

        int counted = 1;
        long moment = 0;
        OpenOrder order = default;
        int first = 0;
        double depth = 0;
        for (int i = 0; i < prices.Length; i++)
        {
            if (causal ? i % Review == 0 : i == 0)
            {
                Count(times, ref counted, causal ? i : times.Length);
                moment = _gaps.Moment();
            }

            bool startsOrder = OpenOrder.Advance(ref order, new Fill(times[i], prices[i]), moment);
            bool changesSide = (buyProbabilities[i] - 0.5) * (buyProbabilities[first] - 0.5) <= 0;
            if (i > 0 && ((startsOrder && (changesSide || times[i] - times[i - 1] > moment))
                || BounceLevel.IsLeap(prices[first], prices[i])))
            {
                tally.AddBurst(depth);
                first = i;
                depth = 0;
            }

            firstPrices[i] = prices[first];
            depth += Math.Abs(prices[i] - prices[first]);
        }

        tally.AddBurst(depth);
        Count(times, ref counted, times.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(ReadOnlySpan<long> times, ref int counted, int end)
    {
        for (; counted < end; counted++)
        {
            _gaps.Add(times[counted] - times[counted - 1]);
        }
    }
}
