using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Finds the bursts of one series: trades that met one state of the order book, from one side.</summary>
/// <remarks>
/// A trade within a moment of the last continues the burst if it has the side of the first, or if its price walks on
/// as a sweep's does. Later orders of that side were sent before anyone could see the first, and pay for the depth that
/// it took. A whole second is too long for that, so with such stamps a trade must meet both conditions.
/// </remarks>
internal sealed class Bursts
{
    // The clock is learnt from so many of each day's first trades, and without hindsight is read anew after so many.
    private const int Sample = 1 << 14;
    private const int Review = 64;

    private readonly GapCensus _gaps = new();
    private bool _hasFractions;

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

        int sample = Math.Min(times.Length, Sample);
        int known = causal ? 1 : sample;
        long moment = Learn(times[..known]);
        int first = 0;
        double depth = 0;
        firstPrices[0] = prices[0];
        for (int i = 1; i < prices.Length; i++)
        {
            if (i == known + Review && i < sample)
            {
                moment = Learn(times[(known - 1)..i]);
                known = i;
            }

            if (times[i] - times[i - 1] > moment || !Continues(prices, buyProbabilities, first, i))
            {
                tally.AddBurst(depth);
                first = i;
                depth = 0;
            }

            firstPrices[i] = prices[first];
            depth += Math.Abs(prices[i] - prices[first]);
        }

        tally.AddBurst(depth);
        Learn(times[(known - 1)..sample]);
        tally.HasWholeSeconds = !_hasFractions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Continues(ReadOnlySpan<double> prices, ReadOnlySpan<double> buyProbabilities, int first, int trade)
    {
        bool keepsSide = (buyProbabilities[trade] - 0.5) * (buyProbabilities[first] - 0.5) > 0;
        bool walksOn = (prices[trade] - prices[trade - 1]) * (prices[trade - 1] - prices[first]) >= 0;
        return (_hasFractions ? keepsSide | walksOn : keepsSide & walksOn)
            && !BounceLevel.IsLeap(prices[first], prices[trade]);
    }

    /// <summary>Takes more stamps, and returns the moment in ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Learn(ReadOnlySpan<long> times)
    {
        _hasFractions |= times[0] % TimeSpan.TicksPerSecond != 0;
        for (int i = 1; i < times.Length; i++)
        {
            _gaps.Add(times[i] - times[i - 1]);
            _hasFractions |= times[i] % TimeSpan.TicksPerSecond != 0;
        }

        return _gaps.Moment();
    }
}
