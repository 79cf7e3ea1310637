namespace MarketMicro.Signing;

/// <summary>When a causal signer learns anew from the trades behind it.</summary>
internal static class Refits
{
    /// <summary>The trades that come before the first fit.</summary>
    public const int First = 10;

    /// <summary>
    /// The stretches that are each signed with a fit to all before them. A stretch is half as long as its past, so
    /// all fits together cost three times the last, and where one starts does not depend on the length of the tape.
    /// </summary>
    /// <param name="longest">The length at which stretches stop growing.</param>
    public static IEnumerable<(int Start, int End)> Stretches(int count, int longest = int.MaxValue)
    {
        for (int start = First, end; start < count; start = end)
        {
            end = start + Math.Min(Math.Min(start / 2, longest), count - start);
            yield return (start, end);
        }
    }
}
