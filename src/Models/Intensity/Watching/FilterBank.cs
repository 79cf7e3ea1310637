using System.Runtime.CompilerServices;
using MathNet.Numerics.RootFinding;

namespace MarketMicro.Intensity;

/// <summary>
/// One symbol's filters, one for each of several omegas, weighted by how well they have predicted. Their mixture learns
/// omega as the trades come, in constant memory, and is duly cautious while it has seen few.
/// </summary>
/// <param name="beliefs">Each filter after the last trade.</param>
/// <param name="weights">The probability of each omega.</param>
internal sealed class FilterBank(double[] omegas, RateBelief[] beliefs, double[] weights)
{
    /// <summary>
    /// A wait less probable than this is learnt as if it had ended there, so that a halt spoils nothing.
    /// </summary>
    private const double Outlier = 1e-4;

    /// <summary>The least weight of an omega, from which it can come back when the market changes.</summary>
    private const double LeastWeight = 1e-12;

    /// <summary>The same where filters come back one by one, and so each has less far to go.</summary>
    private const double LeastPrunedWeight = 1e-8;

    private const double Negligible = 1e-5;

    public FilterBank(double[] omegas)
        : this(omegas, new RateBelief[omegas.Length], Prior(omegas))
    {
    }

    public IReadOnlyList<RateBelief> Beliefs => beliefs;

    public IReadOnlyList<double> Weights => weights;

    /// <summary>Whether there has been no duration yet, so that nothing can be predicted.</summary>
    public bool IsDiffuse => beliefs[0].IsDiffuse;

    /// <summary>The mean of the omegas by their weights.</summary>
    public double Omega => omegas.Zip(weights, (omega, weight) => omega * weight).Sum();

    /// <summary>Trades a second.</summary>
    public double Intensity
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            double intensity = 0;
            double total = 0;
            for (int i = 0; i < beliefs.Length; i++)
            {
                intensity += weights[i] * beliefs[i].Intensity;
                total += weights[i];
            }

            // The least weights lift the total a little above 1.
            return intensity / total;
        }
    }

    /// <summary>Memories from 1.26 to 256 trades, three to each doubling, and a constant rate.</summary>
    public static double[] Grid() =>
        [.. Enumerable.Range(1, 24).Select(k => Math.Round(1 - Math.Pow(2, -k / 3.0), 4)), 1];

    /// <summary>The probability that the next wait is longer than this.</summary>
    public double Survival(double seconds) => Survival(seconds, 0, stackalloc double[omegas.Length]);

    /// <summary>Takes in the next wait, and returns the probability that it had of being longer.</summary>
    /// <param name="prunes">
    /// Whether to ask only the filters that have weight and their two neighbours, through which the weight can move on.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Learn(double seconds, bool prunes)
    {
        double survival = 1;
        if (!IsDiffuse)
        {
            (int first, int count) = prunes ? Contenders() : (0, omegas.Length);
            Span<double> densities = stackalloc double[count];
            survival = Survival(seconds, first, densities);
            if (survival < Outlier)
            {
                seconds = OutlierBound(seconds);
                Survival(seconds, first, densities);
            }

            Reweigh(first, densities, prunes ? LeastPrunedWeight : LeastWeight);
        }

        for (int i = 0; i < beliefs.Length; i++)
        {
            beliefs[i] = beliefs[i].Predict(omegas[i]).Update(seconds);
        }

        return survival;
    }

    /// <summary>Nearly even over omega, although the grid crowds towards 1.</summary>
    private static double[] Prior(double[] omegas)
    {
        double[] widths = Array.ConvertAll(omegas, omega => 1.01 - omega);
        double total = widths.Sum();
        return Array.ConvertAll(widths, width => width / total);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int First, int Count) Contenders()
    {
        int first = 0;
        while (weights[first] < Negligible)
        {
            first++;
        }

        int last = weights.Length - 1;
        while (weights[last] < Negligible)
        {
            last--;
        }

        first = Math.Max(0, first - 1);
        return (first, Math.Min(last + 2, weights.Length) - first);
    }

    /// <param name="densities">Receives the density of the wait, times the weight, from the first filter on.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Survival(double seconds, int first, Span<double> densities)
    {
        double survival = 0;
        for (int i = first; i < first + densities.Length; i++)
        {
            RateBelief next = beliefs[i].Predict(omegas[i]);

            // Log1p is far slower, and the digits that it saves are lost in a probability so near to 1.
            double share = weights[i] * Math.Exp(-next.Alpha * Math.Log(1 + (seconds / next.Beta)));
            densities[i - first] = share * next.Wait(seconds).Intensity;
            survival += share;
        }

        return Math.Min(1, survival);
    }

    /// <summary>It searches over the logarithm of the wait, which may be longer than the bound by any factor.</summary>
    private double OutlierBound(double longer) => Math.Exp(Bisection.FindRoot(
        log => (Survival(Math.Exp(log)) / Outlier) - 1, Math.Log(longer) - 100, Math.Log(longer) + 1, 1e-6));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reweigh(int first, ReadOnlySpan<double> densities, double least)
    {
        double total = 0;
        foreach (double density in densities)
        {
            total += density;
        }

        weights.AsSpan().Fill(least);
        for (int i = 0; i < densities.Length; i++)
        {
            weights[first + i] = Math.Max(least, densities[i] / total);
        }
    }
}
