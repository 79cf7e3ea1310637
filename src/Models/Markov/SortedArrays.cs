namespace MarketMicro.Markov;

internal static class SortedArrays
{
    /// <summary>Where each run of equal values begins, and where the next one does.</summary>
    public static IEnumerable<(int First, int End)> EqualRuns<T>(this T[] sorted)
        where T : IEquatable<T>
    {
        for (int first = 0, end = 1; end <= sorted.Length; end++)
        {
            if (end == sorted.Length || !sorted[end].Equals(sorted[first]))
            {
                yield return (first, end);
                first = end;
            }
        }
    }
}
