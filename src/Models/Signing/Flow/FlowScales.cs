using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MarketMicro.Numerics;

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

    private static readonly long[] GapEnds =
        [1, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, long.MaxValue];

    private readonly Vector256<double> _moveQuintiles;

    // One over the mean size, or 0 where sizes go unused.
    private readonly double _perSize;

    /// <param name="past">The trades to measure. With none, the yardsticks are neutral.</param>
    /// <param name="ticks">The tick rule's signs.</param>
    public FlowScales(Trades past, ReadOnlySpan<sbyte> ticks)
    {
        var counts = FlowCounts.Of(past, ticks, Noise);
        GridShare = counts.GridShare;
        Renewal = counts.Renewal();
        Freedom = counts.FreedomWithinStamp;

        // Without a clock, fills cannot be joined into orders, and the size of one fill says nothing of its order.
        bool timed = !past.Times.IsEmpty && past.Times[^1] > past.Times[0];
        _perSize = timed && counts.MeanSize > 0 ? 1 / counts.MeanSize : 0;
        _moveQuintiles = MoveQuintiles(past, counts.Moves);
    }

    /// <summary>The share of moves as large as the one before: near 1 where the spread is always one tick.</summary>
    public double GridShare { get; }

    /// <summary>For each class of gap, the chance that a trade belongs to a new order.</summary>
    public double[] Renewal { get; }

    /// <summary>The chance that a move within one stamp comes from a new order: near 0 where stamps are fine.</summary>
    public double Freedom { get; }

    /// <summary>The same stamp, under 100 µs, and then powers of ten up to 1,000 s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int GapClass(long gap)
    {
        int lower = Math.Clamp(Decimals.RoughExponent(gap) - 1, Math.Sign(gap), FlowStep.Gaps - 1);
        return lower + (gap >= GapEnds[lower] ? 1 : 0);
    }

    /// <summary>Fills in the steps. Each depends on the trades up to it and the known ones, and on no other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Describe(Trades trades, int known, ReadOnlySpan<sbyte> ticks, Span<FlowStep> steps)
    {
        double order = 0;
        double volume = 1;
        double orders = 1;
        bool moved = false;
        for (int i = 0; i < steps.Length; i++)
        {
            int gap = GapClass(trades.Gap(i));
            int move = MoveClass(trades.Move(i));
            double size = trades.Size(i) * _perSize is > 0 and double relative ? relative : 1;
            moved |= move > 0;
            steps[i] = new((byte)gap, (byte)move, SizeClass(size), moved ? ticks[i] : default, (float)order);
            if (i < known)
            {
                volume += Renewal[gap] * order;
                orders += Renewal[gap];
            }

            // What the current order has taken at the current price. A move or a new order starts it afresh.
            order = size + (order * ((1 - Renewal[gap]) * (1 - Math.Sign(move))));
        }

        ToPressures(steps, volume / orders);
    }

    /// <summary>Two classes for each doubling: the float's exponent and the first bit of its fraction.</summary>
    private static byte SizeClass(double size)
    {
        const int ClassOfMean = 44;
        int halfOctaves = (BitConverter.SingleToInt32Bits((float)size) - BitConverter.SingleToInt32Bits(1)) >> 22;
        return (byte)Math.Clamp(ClassOfMean + halfOctaves, 0, FlowStep.Sizes - 1);
    }

    /// <summary>From an even sample of the moves.</summary>
    private static Vector256<double> MoveQuintiles(Trades past, int moves)
    {
        Span<double> sample = stackalloc double[MostMovesSorted];
        int stride = (moves / MostMovesSorted) + 1;
        int taken = 0;
        for (int i = 1, wait = 1; i < past.Count; i++)
        {
            wait -= past.Move(i) > 0 ? 1 : 0;
            if (wait == 0)
            {
                sample[taken++] = past.Move(i);
                wait = stride;
            }
        }

        sample[..taken].Sort();
        return taken == 0
            ? Vector256.Create(double.MaxValue)
            : Vector256.Create(sample[taken / 5], sample[taken * 2 / 5], sample[taken * 3 / 5], sample[taken * 4 / 5])
                * (1 + Noise);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MoveClass(double move)
    {
        uint exceeded = Vector256.GreaterThan(Vector256.Create(move), _moveQuintiles).ExtractMostSignificantBits();
        return (move > 0 ? 1 : 0) + BitOperations.PopCount(exceeded);
    }

    /// <summary>Replaces the volume of the order before each step by its pressure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToPressures(Span<FlowStep> steps, double meanOrder)
    {
        // Where the grid binds, only volume can move a quote. Elsewhere quotes mostly move by themselves.
        double byVolume = 0.2 + (0.7 * GridShare);
        foreach (ref FlowStep step in steps)
        {
            double orders = step.Pressure / meanOrder is < LargestOrder and double usual ? usual : LargestOrder;
            step.Pressure = (float)(1 + (byVolume * (orders - 1)));
        }
    }
}
