namespace MarketMicro.Reports;

/// <summary>Cuts a long series down to what a chart can show. Places never decrease, and NaN is no value.</summary>
internal static class Thinning
{
    /// <summary>About one for every two pixels.</summary>
    public const int Buckets = 400;

    /// <summary>For a reader who zooms in.</summary>
    public const int FineBuckets = 10 * Buckets;

    /// <summary>The indices that have a value, in groups of neighbours. In a short series each stands alone.</summary>
    public static IEnumerable<List<int>> Groups(double[] places, double[] values, int buckets = Buckets)
    {
        double width = places.Length > 2 * buckets ? (places[^1] - places[0]) / buckets : 0;
        int Bucket(int index) => width > 0
            ? (int)((places[index] - places[0]) / width)
            : (int)(2L * index * buckets / Math.Max(2 * buckets, places.Length));

        var group = new List<int>();
        for (int index = 0; index < places.Length; index++)
        {
            if (group.Count > 0 && Bucket(index) != Bucket(group[0]))
            {
                yield return group;
                group = [];
            }

            if (double.IsFinite(values[index]))
            {
                group.Add(index);
            }
        }

        if (group.Count > 0)
        {
            yield return group;
        }
    }

    /// <summary>The lowest and the highest value of each group, in order, so that no extreme is lost.</summary>
    public static IEnumerable<int> Extremes(double[] places, double[] values, int buckets = Buckets) =>
        Groups(places, values, buckets).SelectMany(group =>
            ((int[])[group.MinBy(index => values[index]), group.MaxBy(index => values[index])]).Distinct().Order());

    /// <summary>Every point, but for those that another would cover.</summary>
    public static IEnumerable<int> Visible(double[] places, double[] values, int buckets = Buckets)
    {
        const int Rows = 80;
        double[] finite = Array.FindAll(values, double.IsFinite);
        double height = finite.Length > 2 * buckets ? (finite.Max() - finite.Min()) / Rows : 0;
        return Groups(places, values, buckets).SelectMany(
            group => group.DistinctBy(index => height > 0 ? Math.Floor(values[index] / height) : values[index]));
    }
}
