namespace MarketMicro.Signing;

/// <summary>When a causal signer learns anew from the trades behind it.</summary>
internal static class Refits
{
    private const int First = 10;

    /// <summary>
    /// The stretches that are each signed with a fit to all before them. A stretch is half as long as its past, so
    /// all fits together cost three times the last, and where one starts does not depend on the length of the tape.
    /// </summary>
    public static IEnumerable<(int Start, int End)> Stretches(int count)
    {
        for (long start = First; start < count; start += start / 2)
        {
            yield return ((int)start, (int)Math.Min(start + (start / 2), count));
        }
    }
}
