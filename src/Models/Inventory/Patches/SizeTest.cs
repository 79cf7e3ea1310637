namespace MarketMicro.Inventory;

/// <summary>
/// Cuts a patch where its orders become larger or smaller, and tests the pieces again. An order is only large or small
/// against the median of its patch, so no block trade can force a cut.
/// </summary>
internal static class SizeTest
{
    /// <summary>The share of the significance that is spent on sizes, which leaves the rest nearly all of it.</summary>
    private const double Share = 0.1;

    /// <summary>Fewer orders cannot gain what a cut costs.</summary>
    private const int FewestOrders = 10;

    public static List<int> Refine(Flow flow, List<int> bounds, double significance, CancellationToken cancellation)
    {
        List<int> refined = [.. bounds];
        var pending = new Stack<(int First, int End)>(
            bounds.Zip(bounds.Skip(1), (start, end) => (flow.CountBefore(start), flow.CountBefore(end))));
        while (pending.TryPop(out (int First, int End) piece))
        {
            if (piece.End - piece.First >= FewestOrders
                && LargeOrSmall(flow.Volumes[piece.First..piece.End]) is { } sizes
                && LikelihoodSearch.Bounds(sizes, Share * significance, cancellation) is { Count: > 2 } cuts)
            {
                refined.AddRange(cuts[1..^1].Select(cut => flow.Steps[piece.First + cut]));
                foreach ((int first, int end) in cuts.Zip(cuts.Skip(1)))
                {
                    pending.Push((piece.First + first, piece.First + end));
                }
            }
        }

        refined.Sort();
        return refined;
    }

    /// <summary>A flow that buys for each large order and sells for each small one, or null if all are equal.</summary>
    private static Flow? LargeOrSmall(double[] volumes)
    {
        double[] sizes = Array.ConvertAll(volumes, Math.Abs);
        double median = sizes.Order().ElementAt(sizes.Length / 2);
        int above = sizes.Count(size => size > median);
        int below = sizes.Count(size => size < median);

        // Round lots tie at the median, and join the side that has fewer.
        double tie = above < below ? 1 : -1;
        double[] sides = Array.ConvertAll(sizes, size => size == median ? tie : Math.Sign(size - median));
        return above + below == 0 ? null : new Flow([.. Enumerable.Range(0, sides.Length)], sides, sides.Length);
    }
}
