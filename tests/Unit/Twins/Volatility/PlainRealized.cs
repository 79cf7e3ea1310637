namespace MarketMicro.Tests.Volatility;

/// <summary>The sums as the papers write them.</summary>
internal static class PlainRealized
{
    public static double Kernel(double[] levels, int lags)
    {
        double[] returns = [.. levels.Zip(levels.Skip(1), (before, after) => after - before)];
        return (from i in Enumerable.Range(0, returns.Length)
                from j in Enumerable.Range(0, returns.Length)
                let u = Math.Min(1, Math.Abs(i - j) / (lags + 1.0))
                let weight = u <= 0.5 ? 1 - (6 * u * u) + (6 * u * u * u) : 2 * Math.Pow(1 - u, 3)
                select weight * returns[i] * returns[j]).Sum();
    }

    public static double Covariance(long[] times, double[] levels, long[] otherTimes, double[] otherLevels) =>
        (from i in Enumerable.Range(1, times.Length - 1)
         from j in Enumerable.Range(1, otherTimes.Length - 1)
         where Math.Min(times[i], otherTimes[j]) > Math.Max(times[i - 1], otherTimes[j - 1])
         select (levels[i] - levels[i - 1]) * (otherLevels[j] - otherLevels[j - 1])).Sum();
}
