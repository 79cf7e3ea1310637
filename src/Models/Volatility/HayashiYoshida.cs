using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Volatility;

/// <summary>
/// Hayashi and Yoshida's (2005) covariance: the sum of the products of two symbols' returns that overlap for a positive
/// time. The lead is the shift of one clock at which its size peaks (Hoffmann, Rosenbaum and Yoshida, 2013).
/// </summary>
internal sealed class HayashiYoshida
{
    /// <summary>The standard errors by which a peak must stand out, since many shifts are tried.</summary>
    private const double ClearErrors = 3.5;

    private static readonly int[] Rungs = [1, 2, 5];

    private readonly StampedLevels _sparse;
    private readonly StampedLevels _dense;
    private readonly int _direction;
    private readonly double[] _unshifted;
    private readonly double[] _shifted;

    public HayashiYoshida(StampedLevels symbol, StampedLevels reference)
    {
        // Terms by the longer returns share little with their neighbours, which the standard error relies on.
        _direction = symbol.Count <= reference.Count ? 1 : -1;
        _sparse = _direction > 0 ? symbol : reference;
        _dense = _direction > 0 ? reference : symbol;
        _shifted = new double[_sparse.Count - 1];
        _unshifted = [.. Terms(0)];
    }

    public Estimate Covariance => Total(_unshifted);

    /// <summary>The sum of terms that are about independent.</summary>
    public static Estimate Total(ReadOnlySpan<double> terms)
    {
        double sum = TensorPrimitives.Sum(terms);
        double variance = TensorPrimitives.SumOfSquares(terms) - (sum * sum / terms.Length);
        return new Estimate(sum, Math.Sqrt(Math.Max(0, variance)));
    }

    /// <summary>
    /// The ticks by which the symbol leads, and the covariance there. The lead is zero unless a shift clearly does
    /// better, and null if the covariance is nowhere clear of zero.
    /// </summary>
    public (long Lead, double Covariance)? Peak(TimeSpan longest, CancellationToken cancellation)
    {
        // A shift of less than the stamps' step would count each shared stamp's returns twice.
        long step = Math.Max(StampStep.Of(_sparse.Times.Span), StampStep.Of(_dense.Times.Span));
        long lead = Best(Ladder(step, longest.Ticks).SelectMany(shift => new[] { shift, -shift }));
        lead = Best(Enumerable.Range(5, 16).Select(tenths => lead * tenths / 10 / step * step)
            .Where(shift => Math.Abs(shift) <= longest.Ticks));

        Estimate peak = Total(Terms(lead));
        TensorPrimitives.Subtract<double>(_shifted, _unshifted, _shifted);
        return peak.Differs(0, ClearErrors) && Total(_shifted).Differs(0, ClearErrors) ? (lead, peak.Value)
            : Covariance.Differs(0, ClearErrors) ? (0, Covariance.Value)
            : null;

        long Best(IEnumerable<long> shifts) => shifts.Prepend(0).Distinct().MaxBy(shift =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Math.Abs(TensorPrimitives.Sum<double>(Terms(shift)));
        });
    }

    private static IEnumerable<long> Ladder(long step, long longest)
    {
        for (long decade = Math.Max(step, 100 * TimeSpan.TicksPerMicrosecond); decade <= longest; decade *= 10)
        {
            foreach (int rung in Rungs.Where(rung => rung * decade <= longest))
            {
                yield return rung * decade;
            }
        }
    }

    /// <summary>Each sparse return times the dense path's move over all it overlaps. The array is reused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Terms(long lead)
    {
        ReadOnlySpan<long> times = _sparse.Times.Span;
        ReadOnlySpan<double> levels = _sparse.Levels.Span;
        ReadOnlySpan<long> otherTimes = _dense.Times.Span;
        ReadOnlySpan<double> otherLevels = _dense.Levels.Span;
        for (int i = 0, before = 0, after = 0; i < times.Length; i++)
        {
            long time = times[i] + (_direction * lead);
            while (after < otherTimes.Length - 1 && otherTimes[after] < time)
            {
                after++;
            }

            if (i > 0)
            {
                _shifted[i - 1] = (levels[i] - levels[i - 1]) * (otherLevels[after] - otherLevels[before]);
            }

            before = otherTimes[after] <= time ? after : Math.Max(0, after - 1);
        }

        return _shifted;
    }
}
