using System.Runtime.CompilerServices;
using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>
/// Gives each trade of one series its effective half-spread, from the trades and their buy probabilities alone:
/// <c>halfSpread = bounce + |price - first price of its burst|</c> and
/// <c>efficientPrice = price - (2 buyProbability - 1) halfSpread</c>.
/// </summary>
/// <remarks>
/// The bounce is half the recent moves between the first prices of opposite <see cref="Bursts"/>. It needs one move,
/// on this day or an earlier one, and looks ahead within the day unless causal. The output is the only working space.
/// </remarks>
internal sealed class SpreadTracker(bool causal)
{
    private Bursts _bursts = new();
    private BounceLevel _level;
    private double? _lastPrice;
    private long _lastTime;

    /// <summary>Overwrites the efficient prices and half-spreads of the series' next day, and sets its tally.</summary>
    public void Fill(Series day, SignedTrades signed)
    {
        ReadOnlySpan<double> prices = day.Prices;
        ReadOnlySpan<long> times = day.Times;
        if (!times.IsEmpty)
        {
            ForgetWhatIsLater(times);
        }

        var tally = new SpreadTally { HasPast = _level.Weight > 0 };
        _level.Sleep();
        _level.Pass(_lastPrice ?? prices[0], prices[0]);
        _lastPrice = prices[^1];

        double[] firstPrices = signed.EfficientPrices;
        double[] bounces = signed.HalfSpreads;
        _bursts.Find(prices, times, signed.BuyProbabilities, causal, firstPrices, tally);
        Follow(prices, firstPrices, signed.BuyProbabilities, bounces, tally);
        if (!causal)
        {
            Smooth(firstPrices, signed.BuyProbabilities, bounces);
        }

        AddDepth(prices, firstPrices, bounces, signed);
        signed.Spread = tally;
    }

    /// <summary>Draws each level towards the next, so that later bounces weigh as much as earlier ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Smooth(double[] firstPrices, double[] buyProbabilities, double[] bounces)
    {
        double level = bounces[^1];
        for (int i = bounces.Length - 1; i > 0; i--)
        {
            double from = firstPrices[i - 1];
            double to = firstPrices[i];
            if (BounceLevel.IsLeap(from, to))
            {
                level = double.IsNaN(bounces[i - 1]) ? Math.Min(level / to, 1) * from : bounces[i - 1];
            }
            else if (!double.IsNaN(bounces[i - 1]))
            {
                double chance = BounceLevel.Chance(to - from, buyProbabilities[i] - buyProbabilities[i - 1]);
                level += chance * (1 / BounceLevel.Memory) * (bounces[i - 1] - level);
            }

            bounces[i - 1] = level;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddDepth(
        ReadOnlySpan<double> prices, double[] firstPrices, double[] bounces, SignedTrades signed)
    {
        for (int i = 0; i < prices.Length; i++)
        {
            double halfSpread = bounces[i] + Math.Abs(prices[i] - firstPrices[i]);
            double premium = double.IsNaN(halfSpread) ? 0 : ((2 * signed.BuyProbabilities[i]) - 1) * halfSpread;
            signed.HalfSpreads[i] = halfSpread;
            double lowest = prices[i] / BounceLevel.Leap;
            signed.EfficientPrices[i] = prices[i] - premium > lowest ? prices[i] - premium : lowest;
        }
    }

    /// <summary>Writes the level of the bounce as it stood after each trade.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(
        ReadOnlySpan<double> prices, double[] firstPrices, double[] buyProbabilities, double[] bounces,
        SpreadTally tally)
    {
        BounceLevel level = _level;
        bounces[0] = level.Value;
        for (int i = 1; i < prices.Length; i++)
        {
            double move = firstPrices[i] - firstPrices[i - 1];
            double chance = BounceLevel.Chance(move, buyProbabilities[i] - buyProbabilities[i - 1]);
            if (!BounceLevel.IsLeap(firstPrices[i - 1], firstPrices[i]))
            {
                tally.AddBounce(level.Add(move, chance), chance);
            }

            level.Pass(prices[i - 1], prices[i]);
            bounces[i] = level.Value;
        }

        _level = level;
    }

    /// <summary>A day that arrives after a later one starts afresh.</summary>
    private void ForgetWhatIsLater(ReadOnlySpan<long> times)
    {
        if (times[0] < _lastTime)
        {
            _bursts = new();
            _level = default;
            _lastPrice = null;
        }

        _lastTime = times[^1];
    }
}
