namespace MarketMicro.Inventory;

/// <summary>
/// The log-likelihood ratio of a patch's orders against a member with no order to work: one that trades at its own
/// average rate, and buys as often as it sells. Sizes play no part, so it compares across members and symbols.
/// </summary>
internal static class PatchEvidence
{
    /// <param name="flow">The member's orders, of which the patch holds those from first up to end.</param>
    /// <param name="direction">The side of the patch's volume. Only a lean to that side counts.</param>
    public static double Of(Flow flow, int first, int end, int direction)
    {
        int orders = end - first;
        if (orders == 0 || direction == 0)
        {
            return 0;
        }

        int along = Enumerable.Range(first, orders).Count(order => flow.Side(order) == direction);

        // The first order only starts the clock, so that one alone says nothing of the rate.
        int steps = flow.Steps[end - 1] - flow.Steps[first];
        return Excess(along, orders, 0.5) + Excess(orders - 1, steps, (double)flow.Count / flow.Length);
    }

    /// <summary>The binomial log-likelihood ratio if there are more hits than the chance gives, and else 0.</summary>
    private static double Excess(int hits, int trials, double chance) =>
        hits > trials * chance ? Term(hits, trials * chance) + Term(trials - hits, trials * (1 - chance)) : 0;

    private static double Term(int count, double expected) => count == 0 ? 0 : count * Math.Log(count / expected);
}
