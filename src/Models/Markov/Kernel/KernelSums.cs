using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using MarketMicro.Numerics;

namespace MarketMicro.Markov;

/// <summary>
/// At every point, the sums over all points of the weights (1 - u²/3) exp(-u²/2), where u is the distance in
/// bandwidths: for the spread alone, times that for either duration, and times both.
/// </summary>
/// <remarks>
/// Points are sorted by spread, so each meets only those within reach, and each pair is weighed once for both its
/// points. Time is quadratic in the number of points, and memory linear.
/// </remarks>
internal sealed class KernelSums
{
    // In bandwidths. A weight further out is below 1e-14.
    private const double Reach = 8.5;

    // Small enough for the processor's first cache, and a multiple of every vector's width.
    private const int Block = 512;

    // The work is split by the data alone, so that the order of the additions is the same on any number of cores.
    private const int PointsPerShare = 1500;
    private const int MostShares = 16;

    private KernelSums(int count)
    {
        Spread = new double[count];
        Earlier = new double[count];
        Later = new double[count];
        Joint = new double[count];
    }

    public double[] Spread { get; }

    public double[] Earlier { get; }

    public double[] Later { get; }

    public double[] Joint { get; }

    private double[][] All => [Spread, Earlier, Later, Joint];

    /// <param name="spreads">In ascending order.</param>
    public static KernelSums Of(
        double[] spreads, double[] earlier, double[] later, double bandwidth, CancellationToken cancellation)
    {
        int count = spreads.Length;
        var points = new Points(count, Scale(spreads), Scale(earlier), Scale(later));
        var shares = new KernelSums[Math.Clamp(count / PointsPerShare, 1, MostShares)];
        Work.For(shares.Length, share => shares[share] = Sum(points, share, shares.Length, cancellation), cancellation);

        // Every point has weight 1 at itself.
        var total = new KernelSums(points.Spreads.Length);
        Array.ForEach(total.All, sums => Array.Fill(sums, 1));
        foreach ((double[] sums, double[] part) in shares.SelectMany(share => total.All.Zip(share.All)))
        {
            TensorPrimitives.Add(sums, part, sums);
        }

        return total;

        // Padding that lies beyond reach lets the last vector run over the end.
        double[] Scale(double[] values) =>
        [
            .. values.Select(value => value / bandwidth),
            .. Enumerable.Repeat((values.Max() / bandwidth) + (2 * Reach), Vector<double>.Count),
        ];
    }

    private static KernelSums Sum(Points points, int share, int shares, CancellationToken cancellation)
    {
        var sums = new KernelSums(points.Spreads.Length);
        Span<double> scratch = stackalloc double[4 * Block];
        for (int point = share, end = 0; point < points.Count; point += shares)
        {
            cancellation.ThrowIfCancellationRequested();
            while (end < points.Count && points.Spreads[end] <= points.Spreads[point] + Reach)
            {
                end++;
            }

            for (int start = point + 1; start < end; start += Block)
            {
                int vectors = (Math.Min(Block, end - start) + Vector<double>.Count - 1) / Vector<double>.Count;
                sums.Add(points, point, start, scratch[..(4 * vectors * Vector<double>.Count)]);
            }
        }

        return sums;
    }

    private static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>Fills <paramref name="weights"/> for the values from <paramref name="start"/> on.</summary>
    private static Span<Vector<double>> Weigh(
        double[] values, int point, int start, Span<double> weights, Span<double> exponents)
    {
        Span<Vector<double>> others = Vectors(values.AsSpan(start, weights.Length));
        Span<Vector<double>> powers = Vectors(exponents);
        Span<Vector<double>> result = Vectors(weights);
        var centre = new Vector<double>(values[point]);
        for (int i = 0; i < others.Length; i++)
        {
            // The cap keeps the exponential, and products of three, clear of the slow subnormal numbers.
            Vector<double> distance = others[i] - centre;
            powers[i] = Vector.Min(distance * distance, new Vector<double>(4 * Reach * Reach)) * -0.5;
        }

        TensorPrimitives.Exp(exponents, weights);
        for (int i = 0; i < result.Length; i++)
        {
            result[i] *= Vector<double>.One + (powers[i] * (2.0 / 3));
        }

        return result;
    }

    /// <summary>Adds the weights between one point and a block of later ones to the sums of both.</summary>
    private void Add(Points points, int point, int start, Span<double> scratch)
    {
        int length = scratch.Length / 4;
        Span<double> exponents = scratch[(3 * length)..];
        Span<Vector<double>> bySpread = Weigh(points.Spreads, point, start, scratch[..length], exponents);
        Span<Vector<double>> byEarlier = Weigh(points.Earlier, point, start, scratch.Slice(length, length), exponents);
        Span<Vector<double>> byLater = Weigh(points.Later, point, start, scratch.Slice(2 * length, length), exponents);
        for (int i = 0; i < bySpread.Length; i++)
        {
            byEarlier[i] *= bySpread[i];
        }

        Credit(Spread, point, start, bySpread);
        Credit(Earlier, point, start, byEarlier);
        for (int i = 0; i < bySpread.Length; i++)
        {
            bySpread[i] *= byLater[i];
            byEarlier[i] *= byLater[i];
        }

        Credit(Later, point, start, bySpread);
        Credit(Joint, point, start, byEarlier);
    }

    private static void Credit(double[] sums, int point, int start, Span<Vector<double>> weights)
    {
        Span<Vector<double>> others = Vectors(sums.AsSpan(start));
        Vector<double> own = Vector<double>.Zero;
        for (int i = 0; i < weights.Length; i++)
        {
            own += weights[i];
            others[i] += weights[i];
        }

        sums[point] += Vector.Sum(own);
    }

    /// <summary>The coordinates in bandwidths, padded beyond <paramref name="Count"/>.</summary>
    private sealed record Points(int Count, double[] Spreads, double[] Earlier, double[] Later);
}
