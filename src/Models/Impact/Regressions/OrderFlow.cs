using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Impact;

/// <summary>One symbol's orders as the columns of a regression.</summary>
internal sealed class OrderFlow
{
    private const int FewestOnASide = 5;

    /// <param name="asPrinted">Whether each trade counts as an order.</param>
    public OrderFlow(Series trades, bool asPrinted)
    {
        int[] bounds = asPrinted
            ? [.. Enumerable.Range(0, trades.Count + 1)]
            : Orders.Of(trades, useSigns: !trades.HasGuessedSigns()).Bounds;
        Count = bounds.Length - 1;
        Signs = new double[Count];
        Sizes = new double[Count];
        FirstPrices = new double[Count];
        Prices = new double[Count];
        Midpoints = new double[Count];
        Ages = new int[Count];
        ReadOnlySpan<double> prices = trades.Prices;
        ReadOnlySpan<double> sizes = trades.Sizes;
        ReadOnlySpan<sbyte> signs = trades.Signs;
        ReadOnlySpan<double> bids = trades.Bids;
        ReadOnlySpan<double> asks = trades.Asks;
        ReadOnlySpan<long> clock = trades.WallClock;
        long interruption = long.MinValue;
        for (int order = 0; order < Count; order++)
        {
            int first = bounds[order];
            int net = 0;
            double paid = 0;
            for (int fill = first; fill < bounds[order + 1]; fill++)
            {
                double size = !sizes.IsEmpty && sizes[fill] > 0 ? sizes[fill] : 0;
                net += signs.IsEmpty ? 0 : signs[fill];
                paid += size * (prices[fill] - prices[first]);
                Sizes[order] += size;
            }

            Signs[order] = Math.Sign(net);
            FirstPrices[order] = prices[first];
            Prices[order] = prices[first] + (Sizes[order] > 0 ? paid / Sizes[order] : 0);
            Midpoints[order] = !bids.IsEmpty && !asks.IsEmpty && bids[first] > 0
                && QuoteRule.IsUsable(bids[first], asks[first])
                ? (bids[first] + asks[first]) / 2
                : double.NaN;
            bool opens = order == 0 || (!clock.IsEmpty && clock[first] >= interruption);
            Ages[order] = opens ? 0 : Ages[order - 1] + 1;
            interruption = opens && !clock.IsEmpty ? trades.Tape.Hours.NextInterruption(clock[first]) : interruption;
        }
    }

    public int Count { get; }

    public double[] Signs { get; }

    /// <summary>Zero where unknown.</summary>
    public double[] Sizes { get; }

    /// <summary>The price of each order's first fill, which is the quote that it met.</summary>
    public double[] FirstPrices { get; }

    /// <summary>The mean price of each order's fills, by size.</summary>
    public double[] Prices { get; }

    /// <summary>The midpoint that each order met, or NaN.</summary>
    public double[] Midpoints { get; }

    /// <summary>How many orders came before each since the last night or break.</summary>
    public int[] Ages { get; }

    /// <summary>The orders that follow a night or a break.</summary>
    public int[] Opens => field ??= [.. Enumerable.Range(0, Count).Where(order => Ages[order] == 0)];

    /// <summary>Why no regression on so many orders is possible, or null.</summary>
    public string? Shortfall(int observations, int fewest) =>
        observations < fewest ? ImpactStatuses.TooFewOrders
        : !Prices.AsSpan().ContainsAnyExcept(Prices[0]) ? ImpactStatuses.ConstantPrices
        : Math.Min(Signs.AsSpan().Count(1.0), Signs.AsSpan().Count(-1.0)) < FewestOnASide ? ImpactStatuses.OneSidedFlow
        : null;

    /// <summary>Each value less the one before, and zero after a night or a break.</summary>
    public double[] Changes(double[] values)
    {
        double[] changes = new double[Count];
        for (int order = 1; order < Count; order++)
        {
            changes[order] = Ages[order] == 0 ? 0 : values[order] - values[order - 1];
        }

        return changes;
    }

    /// <summary>The least step of the price, but for a few odd ones. Zero if it never moves.</summary>
    public double Tick() =>
        Changes(FirstPrices).Where(change => change != 0).Select(Math.Abs).DefaultIfEmpty().Percentile(1);

    /// <summary>The regression on the sign, the sign before, and a constant.</summary>
    public RobustRegression OnSigns() => new([Signs, (double[])[0, .. Signs.AsSpan(..^1)], Ones()], Opens);

    public double[] Ones() => [.. Enumerable.Repeat(1.0, Count)];
}
