using MathNet.Numerics;

namespace MarketMicro.Inventory;

/// <summary>
/// Top-down segmentation (Toth, Lillo and Farmer, section 3.1): cut where Student's t between the two sides is largest,
/// if that is significant and each new piece also differs significantly from its neighbour; then cut the pieces.
/// </summary>
internal static class TTest
{
    /// <summary>Below this the exponent in <see cref="Confidence"/> is negative.</summary>
    private const int FewestSteps = 16;

    public static List<int> Bounds(Flow flow, double significance, CancellationToken cancellation)
    {
        var sums = new FlowSums(flow);

        // The piece in hand runs from the last settled bound to the nearest pending one.
        List<int> settled = [0];
        List<int> pending = [flow.Length];
        while (pending is [.., int end])
        {
            cancellation.ThrowIfCancellationRequested();
            int start = settled[^1];
            if (end - start >= FewestSteps
                && sums.SharpestCut(start, end) is int cut
                && Differ(start, cut, end)
                && (settled is not [.., int before, _] || Differ(before, start, cut))
                && (pending is not [.., int after, _] || Differ(cut, end, after)))
            {
                pending.Add(cut);
            }
            else
            {
                settled.Add(end);
                pending.RemoveAt(pending.Count - 1);
            }
        }

        return settled;

        bool Differ(int start, int cut, int end) => Confidence(sums.T(start, cut, end), end - start) > 1 - significance;
    }

    /// <summary>
    /// The chance that the largest t of a steady Gaussian series stays below <paramref name="t"/>, as fitted by
    /// Bernaola-Galvan and others (2001): (1 - I(v / (v + t^2); 0.4 v, 0.4))^(4.19 ln N - 11.54), with v = N - 2.
    /// </summary>
    public static double Confidence(double t, int steps)
    {
        if (steps < FewestSteps)
        {
            return 0;
        }

        double freedom = steps - 2;
        double tail = SpecialFunctions.BetaRegularized(0.4 * freedom, 0.4, freedom / (freedom + (t * t)));
        return Math.Pow(1 - tail, (4.19 * Math.Log(steps)) - 11.54);
    }
}
