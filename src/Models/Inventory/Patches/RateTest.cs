using System.Numerics.Tensors;
using MathNet.Numerics;

namespace MarketMicro.Inventory;

/// <summary>
/// Cuts out the pauses that are too long for Poisson arrivals at their patch's rate, longest first, and tests the
/// pieces again (Toth, Lillo and Farmer, section 3.2).
/// </summary>
internal static class RateTest
{
    /// <param name="tradesAfter">Each wait in the market's trades, where those are not the flow's steps.</param>
    public static List<int> Refine(
        Flow flow, List<int> bounds, PatchSettings settings, CancellationToken cancellation,
        Func<int, int>? tradesAfter = null)
    {
        int[] steps = flow.Steps;
        int[] waits = new int[flow.Count - 1];
        for (int i = 0; i < waits.Length; i++)
        {
            int wait = steps[i + 1] - steps[i];
            waits[i] = (tradesAfter?.Invoke(i) ?? wait) > settings.MinimumGap ? wait : 0;
        }

        List<int> refined = [.. bounds];
        var pending = new Stack<(int First, int Last)>(
            bounds.Zip(bounds.Skip(1), (start, end) => (flow.CountBefore(start), flow.CountBefore(end) - 1)));
        while (pending.TryPop(out (int First, int Last) piece))
        {
            cancellation.ThrowIfCancellationRequested();
            (int first, int last) = piece;
            int longest = first < last ? TensorPrimitives.Max<int>(waits.AsSpan(first..last)) : 0;
            if (longest <= 1
                || longest <= LongestWait(last - first + 1, steps[last] - steps[first], settings.Significance))
            {
                continue;
            }

            // Equal pauses fail together, so that a regular flow is not peeled one burst at a time.
            while (waits.AsSpan(first..last).IndexOf(longest) is >= 0 and int offset)
            {
                refined.AddRange([steps[first + offset] + 1, steps[first + offset + 1]]);
                pending.Push((first, first + offset));
                first += offset + 1;
            }

            pending.Push((first, last));
        }

        refined.Sort();
        return refined;
    }

    /// <summary>Equation 9: the wait that the longest exceeds with the given chance.</summary>
    /// <param name="span">The steps from the first trade to the last.</param>
    public static double LongestWait(int trades, int span, double chance) =>
        -Math.Log(-SpecialFunctions.Expm1(SpecialFunctions.Log1p(-chance) / trades)) * span / (trades - 1);
}
