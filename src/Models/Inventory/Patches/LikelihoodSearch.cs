using System.Numerics;
using System.Runtime.InteropServices;

namespace MarketMicro.Inventory;

/// <summary>
/// The partition with nearly the least cost (<see cref="Tally.CostTo"/>) plus a penalty for each cut, in time that is
/// linear in the member's trades. It reads sides and not sizes, so no block trade can force a cut.
/// </summary>
/// <remarks>
/// Optimal partitioning asks, for each end, where the last patch best starts. Even pruned (PELT) it keeps every start
/// inside a patch, so steady flow takes quadratic time. Here the starts play a knockout instead: of two neighbours the
/// cheaper moves up a round, and each round is looked at half as often as the one below. The best start so far is
/// looked at always. Old starts thus thin out to a few for each doubling of age, and a last pass puts each cut in its
/// exact place.
/// </remarks>
internal static class LikelihoodSearch
{
    /// <summary>The starts that a round holds before its oldest have to play.</summary>
    private const int RoundSize = 6;

    public static List<int> Bounds(Flow flow, double significance, CancellationToken cancellation)
    {
        ReadOnlySpan<Tally> tallies = Tally.Along(flow);
        double penalty = Penalty(flow.Count, significance);
        int[] starts = BestStarts(tallies, penalty, cancellation);

        List<int> bounds = [tallies.Length - 1];
        while (bounds[^1] > 0)
        {
            bounds.Add(starts[bounds[^1]]);
        }

        bounds.Reverse();
        bounds = Settle(tallies, bounds, penalty, cancellation);
        foreach (ref int bound in CollectionsMarshal.AsSpan(bounds))
        {
            bound = tallies[bound].Step;
        }

        return bounds;
    }

    /// <summary>
    /// The log-likelihood that a cut has to gain. In steady flow the chance of one false cut hardly grows with the
    /// trades, and that of two around a burst grows in step with them, which gives the constant and the root. Both are
    /// fitted by simulation, so that steady flow of any length and rate is cut with about the given chance or less.
    /// </summary>
    public static double Penalty(int trades, double significance) =>
        Math.Log((60 + (3 * Math.Sqrt(trades))) / significance);

    /// <summary>For each tally, where the last patch of the best partition up to it starts.</summary>
    private static int[] BestStarts(ReadOnlySpan<Tally> tallies, double penalty, CancellationToken cancellation)
    {
        int[] starts = new int[tallies.Length];
        int lastRound = BitOperations.Log2((uint)tallies.Length);
        List<Start>[] rounds = [.. Enumerable.Range(0, lastRound + 2).Select(_ => new List<Start>())];
        var leader = new Start(0, tallies[0], 0);
        for (int end = 1; end < tallies.Length; end++)
        {
            cancellation.ThrowIfCancellationRequested();
            Tally here = tallies[end];
            Start best = leader with { Total = leader.Before + leader.Tally.CostTo(here) };
            int due = end == tallies.Length - 1 ? lastRound : BitOperations.TrailingZeroCount(end);
            for (int round = 0; round <= due; round++)
            {
                foreach (ref Start start in CollectionsMarshal.AsSpan(rounds[round]))
                {
                    start.Total = start.Before + start.Tally.CostTo(here);
                    if (start.Total < best.Total)
                    {
                        best = start;
                    }
                }

                Play(rounds[round], rounds[round + 1]);
            }

            // A leader that a short burst unseats may soon be back, so it is watched closely for a while.
            if (best.Index != leader.Index)
            {
                rounds[0].Add(leader);
            }

            leader = best;
            starts[end] = best.Index;
            rounds[0].Add(new Start(end, here, best.Total + penalty));
        }

        return starts;
    }

    private static void Play(List<Start> round, List<Start> next)
    {
        while (round.Count > RoundSize)
        {
            next.Add(round[0].Total <= round[1].Total ? round[0] : round[1]);
            round.RemoveRange(0, 2);
        }
    }

    /// <summary>Moves each cut to its best place between its neighbours, or drops it if it does not pay.</summary>
    private static List<int> Settle(
        ReadOnlySpan<Tally> tallies, List<int> bounds, double penalty, CancellationToken cancellation)
    {
        List<int> settled = [0];
        for (int next = 2; next < bounds.Count; next++)
        {
            Tally start = tallies[settled[^1]];
            Tally end = tallies[bounds[next]];
            double least = start.CostTo(end) - penalty;
            int? best = null;
            for (int cut = Math.Max(settled[^1], bounds[next - 2]) + 1; cut < bounds[next]; cut++)
            {
                cancellation.ThrowIfCancellationRequested();
                double cost = start.CostTo(tallies[cut]) + tallies[cut].CostTo(end);
                if (cost < least)
                {
                    least = cost;
                    best = cut;
                }
            }

            if (best is int kept)
            {
                settled.Add(kept);
            }
        }

        settled.Add(bounds[^1]);
        return settled;
    }

    /// <summary>A place where the last patch may start.</summary>
    /// <param name="Before">The least cost of all that comes before it, with the penalty of cutting here.</param>
    private record struct Start(int Index, Tally Tally, double Before)
    {
        /// <summary>With the cost of the patch, up to the end at which the start was last looked at.</summary>
        public double Total { get; set; }
    }
}
