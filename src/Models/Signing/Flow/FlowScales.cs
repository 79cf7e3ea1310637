using System.Numerics;

namespace MarketMicro.Signing;

/// <summary>
/// A market's own yardsticks, which need no signs to be measured: its usual moves and sizes, how tightly its grid
/// binds, and how long it takes for a new order to come. They turn trades into unit-free <see cref="FlowStep"/>s.
/// </summary>
internal sealed class FlowScales
{
    // Price changes closer than this differ by binary noise only.
    private const double Noise = 1e-6;
    private const int MostMovesSorted = 256;

    // An order counts as at most this many average ones, since a quote cannot be more than emptied.
    private const double LargestOrder = 16;

    private readonly double[] _moveEdges;
    private readonly double _meanSize;
    private readonly double _meanOrder;

    /// <param name="past">The trades to measure. With none, the yardsticks are neutral.</param>
    /// <param name="ticks">The tick rule's signs.</param>
    public FlowScales(Trades past, ReadOnlySpan<sbyte> ticks)
    {
        var counts = FlowCounts.Of(past, ticks, Noise);
        (GridShare, Renewal, Freedom) = (counts.GridShare, counts.Renewal(), counts.FreedomWithinStamp);
        _meanSize = counts.MeanSize;
        _moveEdges = MoveEdges(past, counts.Moves);
        (double order, double volume, double orders) = (0, 1, 1);
        for (int i = 0; i < past.Count; i++)
        {
            double renewal = Renewal[GapClass(past.Gap(i))];
            (volume, orders) = (volume + (renewal * order), orders + renewal);
            order = Extend(order, renewal, past.Move(i), RelativeSize(past.Size(i)));
        }

        _meanOrder = volume / orders;
    }

    /// <summary>The share of moves as large as the one before: near 1 where the spread is always one tick.</summary>
    public double GridShare { get; }

    /// <summary>For each class of gap, the chance that a trade belongs to a new order.</summary>
    public double[] Renewal { get; }

    /// <summary>The chance that a move within one stamp comes from a new order: near 0 where stamps are fine.</summary>
    public double Freedom { get; }

    /// <summary>The same stamp, under 100 µs, and then powers of ten up to 1,000 s.</summary>
    public static int GapClass(long gap)
    {
        ReadOnlySpan<long> powers = [1, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000,
            10_000_000_000, long.MaxValue];

        // 1233 / 4096 is log10(2), so this is the class or one less.
        int lower = Math.Clamp(((BitOperations.Log2((ulong)gap) * 1233) >> 12) - 1, Math.Sign(gap), FlowStep.Gaps - 1);
        return lower + (gap >= powers[lower] ? 1 : 0);
    }

    /// <summary>Each step depends on the yardsticks and on the trades up to it alone.</summary>
    public FlowStep[] Steps(Trades trades, ReadOnlySpan<sbyte> ticks)
    {
        // Where the grid binds, only volume can move a quote. Elsewhere quotes mostly move by themselves.
        double byVolume = 0.2 + (0.7 * GridShare);
        var steps = new FlowStep[trades.Count];
        (double order, bool moved) = (0, false);
        for (int i = 0; i < steps.Length; i++)
        {
            (int gap, double move, double size) = (GapClass(trades.Gap(i)), trades.Move(i), RelativeSize(trades.Size(i)));
            double pressure = 1 + (byVolume * (double.MinNumber(order / _meanOrder, LargestOrder) - 1));
            moved |= move > 0;
            steps[i] = new((byte)gap, MoveClass(move), SizeClass(size), moved ? ticks[i] : default, (float)pressure);
            order = Extend(order, Renewal[gap], move, size);
        }

        return steps;
    }

    /// <summary>The volume that the current order has taken at the current price, after one more trade.</summary>
    private static double Extend(double order, double renewal, double move, double size) =>
        size + (order * (move > 0 ? 0 : 1 - renewal));

    /// <summary>Two classes for each doubling: the float's exponent and the first bit of its fraction.</summary>
    private static byte SizeClass(double size)
    {
        const int ClassOfMean = 44;
        int halfOctaves = (BitConverter.SingleToInt32Bits((float)size) - BitConverter.SingleToInt32Bits(1)) >> 22;
        return (byte)Math.Clamp(ClassOfMean + halfOctaves, 0, FlowStep.Sizes - 1);
    }

    /// <summary>0, and the quintiles of an even sample of the moves.</summary>
    private static double[] MoveEdges(Trades past, int moves)
    {
        Span<double> sample = stackalloc double[MostMovesSorted];
        (int stride, int taken) = ((moves / MostMovesSorted) + 1, 0);
        for (int i = 1, wait = 1; i < past.Count; i++)
        {
            wait -= past.Move(i) > 0 ? 1 : 0;
            if (wait == 0)
            {
                (sample[taken++], wait) = (past.Move(i), stride);
            }
        }

        sample[..taken].Sort();
        double[] edges = new double[FlowStep.Moves - 1];
        for (int edge = 1; edge < edges.Length; edge++)
        {
            edges[edge] = taken > 0 ? sample[taken * edge / edges.Length] * (1 + Noise) : double.MaxValue;
        }

        return edges;
    }

    private double RelativeSize(double size) => size > 0 && _meanSize > 0 ? Math.Min(size / _meanSize, 1e30) : 1;

    private byte MoveClass(double move)
    {
        int below = 0;
        foreach (double edge in _moveEdges)
        {
            below += move > edge ? 1 : 0;
        }

        return (byte)below;
    }
}
