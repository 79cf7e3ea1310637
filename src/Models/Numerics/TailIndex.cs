namespace MarketMicro.Numerics;

/// <summary>How heavy a distribution's tails are: moments of order above 1 / index do not exist.</summary>
internal static class TailIndex
{
    /// <summary>
    /// The mean of Hill's estimates for the left and the right tail, each from 5% of all values (Jondeau, Lahaye and
    /// Rockinger, note 9). Hill's estimate is the mean log of the k largest values over the next one. NaN for fewer
    /// than 20 values, or where neither tail reaches beyond zero.
    /// </summary>
    /// <param name="sorted">The values in ascending order.</param>
    public static double Hill(ReadOnlySpan<double> sorted)
    {
        int count = sorted.Length / 20;
        if (count == 0)
        {
            return double.NaN;
        }

        double left = sorted[count] < 0 ? MeanLogExcess(sorted[..count], sorted[count]) : double.NaN;
        double right = sorted[^(count + 1)] > 0 ? MeanLogExcess(sorted[^count..], sorted[^(count + 1)]) : double.NaN;
        return double.IsNaN(left) ? right : double.IsNaN(right) ? left : (left + right) / 2;
    }

    private static double MeanLogExcess(ReadOnlySpan<double> tail, double threshold)
    {
        double sum = 0;
        foreach (double value in tail)
        {
            sum += Math.Log(value / threshold);
        }

        return sum / tail.Length;
    }
}
