using System.Numerics.Tensors;
using MathNet.Numerics;

namespace MarketMicro.Intensity;

/// <summary>Tests that residuals are independent and exponential with mean 1. Both take linear time.</summary>
internal static class ResidualTests
{
    private const int Lags = 20;

    /// <summary>The distribution is compared at so many points, which misses a distance by 1 / Bins at most.</summary>
    private const int Bins = 1 << 16;

    /// <summary>Ljung and Box (1978), on more than <see cref="Lags"/> residuals.</summary>
    public static (double Statistic, double PValue) LjungBox(double[] residuals)
    {
        int count = residuals.Length;
        double[] centred = new double[count];
        TensorPrimitives.Subtract<double>(residuals, residuals.Average(), centred);
        double statistic = count * (count + 2.0)
            * Enumerable.Range(1, Lags).Sum(lag => Math.Pow(Products(lag), 2) / (count - lag))
            / Math.Pow(Products(0), 2);
        return (statistic, SpecialFunctions.GammaUpperRegularized(Lags / 2.0, statistic / 2));

        double Products(int lag) => TensorPrimitives.Dot<double>(centred.AsSpan(lag), centred.AsSpan(0, count - lag));
    }

    /// <summary>The p-value takes the parameters as known, and so is too large rather than too small.</summary>
    public static (double Statistic, double PValue) KolmogorovSmirnov(double[] residuals)
    {
        int[] counts = new int[Bins];
        foreach (double residual in residuals)
        {
            counts[Math.Clamp((int)(Bins * (1 - Math.Exp(-residual))), 0, Bins - 1)]++;
        }

        double distance = 0;
        for (int bin = 0, below = 0; bin < Bins; bin++)
        {
            below += counts[bin];
            distance = Math.Max(distance, Math.Abs(((double)below / residuals.Length) - ((bin + 1.0) / Bins)));
        }

        double squared = residuals.Length * distance * distance;
        double tail = 2 * Enumerable.Range(1, 100).Sum(k => (k % 2 == 0 ? -1 : 1) * Math.Exp(-2 * k * k * squared));
        return (distance, Math.Clamp(tail, 0, 1));
    }
}
