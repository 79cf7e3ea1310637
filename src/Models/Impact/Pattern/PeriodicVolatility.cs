using MarketMicro.Volatility;

namespace MarketMicro.Impact;

/// <summary>
/// The volatility of each time of day, by estimators that jumps do not move (Jondeau, Lahaye and Rockinger, appendix
/// 2, after Boudt, Croux and Laurent).
/// </summary>
internal static class PeriodicVolatility
{
    public const int FewestDays = 5;

    // These two make the estimators consistent for normal returns.
    private const double ShortestHalfScale = 0.741;
    private const double TrimmedVarianceScale = 1.081;

    /// <summary>The 99th percentile of a squared standard normal.</summary>
    private const double LargestSquare = 6.635;

    /// <summary>The volatility of one of a day's returns, from bipower variation. NaN for a single return.</summary>
    public static double Bipower(ReadOnlySpan<double> returns) =>
        Math.Sqrt(new GridMeasures(returns).Bipower / (returns.Length - 1));

    /// <summary>The standard deviation implied by the shortest interval that holds more than half the values.</summary>
    public static double ShortestHalf(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return ShortestHalfScale * sorted.Zip(sorted.Skip(sorted.Length / 2), (low, high) => high - low).Min();
    }

    /// <summary>Each bin's factor (equations 29 and 30), or NaN for a bin with too few returns.</summary>
    /// <param name="bins">Each bin's returns, divided by their days' <see cref="Bipower"/> volatility.</param>
    public static double[] Factors(IReadOnlyList<double[]> bins)
    {
        double[] pilots = Normalize([.. bins.Select(bin => bin.Length < FewestDays ? double.NaN : ShortestHalf(bin))]);
        return Normalize(
            [.. bins.Zip(pilots, (bin, pilot) => bin.Length < FewestDays ? double.NaN : Weighted(bin, pilot))]);
    }

    /// <summary>Scales factors to a mean square of 1, passing over NaN.</summary>
    public static double[] Normalize(double[] factors)
    {
        double scale =
            Math.Sqrt(factors.Where(double.IsFinite).Select(factor => factor * factor).DefaultIfEmpty().Average());
        return Array.ConvertAll(factors, factor => factor / scale);
    }

    private static double Weighted(double[] returns, double pilot)
    {
        // On a price grid, or with few days, the shortest half can be so short that it would reject most returns.
        double[] squares = [.. returns.Select(value => value * value).Order()];
        double median = squares[squares.Length / 2];
        double limit = LargestSquare * (pilot > 0 ? pilot * pilot : 1);
        limit = limit < median ? LargestSquare * median : limit;
        return Math.Sqrt(TrimmedVarianceScale * squares.Where(square => square <= limit).Average());
    }
}
