namespace MarketMicro.Reports;

/// <summary>A horizontal axis for decimal logarithms, so that long series are thinned evenly along it.</summary>
internal static class Decades
{
    private const int MostLabels = 8;

    /// <param name="label">The text for a value, not for its logarithm.</param>
    public static Scale Axis(string title, double[] logarithms, Func<double, string> label)
    {
        double margin = Math.Max(0.03 * (logarithms.Max() - logarithms.Min()), 0.2);
        double low = logarithms.Min() - margin;
        double high = logarithms.Max() + margin;
        int[] digits = high - low < 3 ? [1, 2, 5] : [1];
        int step = (int)Math.Ceiling((high - low) / MostLabels);
        IEnumerable<double> values =
            from power in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
            where power % step == 0
            from digit in digits
            select digit * Math.Pow(10, power);
        return new Scale(title, low, high, values.Select(value => (Place: Math.Log10(value), label(value)))
            .Where(tick => tick.Place >= low && tick.Place <= high))
        {
            Name = place => label(Math.Pow(10, place)),
        };
    }
}
