using System.Numerics;

namespace MarketMicro.Numerics;

/// <summary>Searches in values that are in ascending order, and may repeat.</summary>
internal static class SortedArrays
{
    /// <summary>The number of values below a bound, which is also the place of the first that is not.</summary>
    public static int CountBelow<T>(this ReadOnlySpan<T> sorted, T bound)
        where T : IComparisonOperators<T, T, bool>
    {
        int low = 0;
        for (int high = sorted.Length; low < high;)
        {
            int middle = low + ((high - low) / 2);
            if (sorted[middle] < bound)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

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
