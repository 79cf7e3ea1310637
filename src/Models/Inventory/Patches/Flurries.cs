namespace MarketMicro.Inventory;

/// <summary>
/// Mends a patch that a flurry has cut in two. A broker that works a long order serves other customers meanwhile, and
/// if it then goes on as before, the order has not ended.
/// </summary>
internal static class Flurries
{
    /// <summary>A flurry lasts at most this share of the steps around it.</summary>
    private const double LongestShare = 0.1;

    /// <summary>The patch around it is this many times as busy as the member is on average, or more.</summary>
    private const double Busy = 2;

    public static List<int> Absorb(Flow flow, List<int> bounds, PatchSettings settings)
    {
        double penalty = LikelihoodSearch.Penalty(flow.Count, settings.Significance);
        List<Tally> kept = [default];
        int order = 0;
        int buys = 0;
        foreach (int bound in bounds.Skip(1))
        {
            for (; order < flow.Count && flow.Steps[order] < bound; order++)
            {
                buys += flow.Side(order) > 0 ? 1 : 0;
            }

            var end = new Tally(bound, buys, order - buys);
            if (kept is [.., var start, var from, var to] && IsFlurry(from - start, to - from, end - to))
            {
                kept.RemoveRange(kept.Count - 2, 2);
            }

            kept.Add(end);
        }

        return kept.ConvertAll(tally => tally.Step);

        bool IsFlurry(Tally before, Tally middle, Tally after)
        {
            Tally around = before + after;
            int side = Side(around);
            return side != 0
                && Rate(around) >= Busy * flow.Count / flow.Length
                && Rate(middle) > Rate(around)
                && middle.Step <= LongestShare * around.Step
                && middle.Trades < Math.Min(before.Trades, after.Trades)
                && (middle.Trades < settings.MinimumOrders || Side(middle) != -side)
                && Cost(around) - Cost(before) - Cost(after) < penalty;
        }

        int Side(Tally stretch) => Math.Max(stretch.Buys, stretch.Sells) >= settings.MinimumShare * stretch.Trades
            ? Math.Sign(stretch.Buys - stretch.Sells)
            : 0;
    }

    private static double Rate(Tally stretch) => (double)stretch.Trades / stretch.Step;

    private static double Cost(Tally stretch) => default(Tally).CostTo(stretch);
}
