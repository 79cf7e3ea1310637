using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;

namespace MarketMicro.Surveillance;

/// <summary>
/// Where a new value should lie, given a few earlier ones: Student's prediction from their mean and deviation, once
/// the wild ones are set aside by their distance from the median.
/// </summary>
/// <param name="Scale">The deviation of a new value from the centre.</param>
/// <param name="Count">The values that were not set aside.</param>
internal readonly record struct Baseline(double Centre, double Scale, int Count)
{
    /// <summary>The fewest values that make a baseline.</summary>
    public const int Fewest = 5;

    /// <summary>Turns a median absolute deviation into a normal standard deviation.</summary>
    private const double NormalScale = 1.4826;

    private const double Wild = 4;

    private const int MostOnStack = 256;

    /// <param name="leastScale">The deviation that is assumed however alike the values are.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Baseline Of(ReadOnlySpan<double> values, double leastScale)
    {
        double median = Median(values);
        Span<double> distances =
            values.Length > MostOnStack ? new double[values.Length] : stackalloc double[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            distances[i] = Math.Abs(values[i] - median);
        }

        // At most a fifth are set aside: more than that are a habit.
        distances.Sort();
        double limit = Math.Max(
            Wild * Math.Max(leastScale, NormalScale * distances[values.Length / 2]),
            distances[^(1 + (values.Length / 5))]);
        int count = 0;
        double sum = 0;
        double squares = 0;
        foreach (double value in values)
        {
            if (Math.Abs(value - median) <= limit)
            {
                count++;
                sum += value - median;
                squares += (value - median) * (value - median);
            }
        }

        double variance = Math.Max((squares - (sum * sum / count)) / (count - 1), leastScale * leastScale);
        return new Baseline(median + (sum / count), Math.Sqrt(variance * (1 + (1.0 / count))), count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Median(ReadOnlySpan<double> values)
    {
        Span<double> sorted =
            values.Length > MostOnStack ? new double[values.Length] : stackalloc double[values.Length];
        values.CopyTo(sorted);
        sorted.Sort();
        return (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public double Deviation(double value) => (value - Centre) / Scale;

    /// <summary>The chance of a deviation at least this high.</summary>
    public double Chance(double deviation) => StudentT.CDF(0, 1, Count - 1, -deviation);
}
