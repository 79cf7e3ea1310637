namespace MarketMicro.Inventory;

internal static class RunningTotals
{
    /// <summary>
    /// The sums of the first 0, 1, ... <paramref name="count"/> values. Kahan's compensation keeps rounding from
    /// piling up, so the difference of two sums is as exact as the larger of them.
    /// </summary>
    public static double[] Of(int count, Func<int, double> value)
    {
        double[] totals = new double[count + 1];
        double excess = 0;
        for (int i = 0; i < count; i++)
        {
            double step = value(i) - excess;
            totals[i + 1] = totals[i] + step;
            excess = totals[i + 1] - totals[i] - step;
        }

        return totals;
    }
}
