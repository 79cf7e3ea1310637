using MarketMicro.Tapes;

namespace MarketMicro.Signing;

/// <summary>Tells whether signs follow one another too closely to pass for the Roll model's coin tosses.</summary>
internal static class Persistence
{
    // An autocorrelation of the signs takes that share off Roll's estimator.
    private const double Tolerable = 0.2;

    // It must also be this many standard errors, among this many signs or more.
    private const double Errors = 4;
    private const int FewestSigns = 100;

    // This many trades give the autocorrelation to about 0.02.
    private const int Sample = 2048;

    /// <summary>Judges by the signs that <see cref="FlowSigner"/> gives the middle of the day.</summary>
    /// <param name="merged">Whether fills at one stamp and price count once.</param>
    public static bool IsStrong(Series day, bool merged, CancellationToken cancellation)
    {
        if (day.Count < FewestSigns)
        {
            return false;
        }

        int count = Math.Min(day.Count, Sample);
        Series middle = day.Slice((day.Count - count) / 2, count);
        sbyte[] signs = FlowSigner.Sign(middle, causal: false, cancellation).Signs;
        return IsStrong(merged && middle.Tape.Times is not null ? WithoutRepeats(middle, signs) : signs);
    }

    public static bool IsStrong(ReadOnlySpan<sbyte> signs)
    {
        double agreement = 0;
        for (int i = 1; i < signs.Length; i++)
        {
            agreement += signs[i] * signs[i - 1];
        }

        return signs.Length >= FewestSigns
            && agreement / (signs.Length - 1) > Math.Max(Tolerable, Errors / Math.Sqrt(signs.Length));
    }

    private static sbyte[] WithoutRepeats(Series trades, sbyte[] signs)
    {
        double[] prices = [.. trades.Prices];
        long[] times = [.. trades.Times];
        return [.. signs.Where((_, i) => i == 0 || prices[i] != prices[i - 1] || times[i] != times[i - 1])];
    }
}
