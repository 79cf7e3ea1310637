using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Inventory;

/// <summary>
/// Compares two segmentations (Toth, Lillo and Farmer, equation 7 and section 4.1) from their patches alone. They need
/// not be whole: a step outside every patch is in no pair.
/// </summary>
internal static class PatchComparer
{
    /// <summary>One comparison for each symbol and member that either side has.</summary>
    public static IEnumerable<PatchComparison> Compare(
        IEnumerable<PatchExtent> reference, IEnumerable<PatchExtent> difference)
    {
        // Patches without a symbol are told apart by their files, where both sides have several.
        bool byFile = HasSeveralFiles(reference) && HasSeveralFiles(difference);
        var references = reference.ToLookup(patch => (patch.Symbol, patch.Trader, byFile ? FileOf(patch) : null));
        var differences = difference.ToLookup(patch => (patch.Symbol, patch.Trader, byFile ? FileOf(patch) : null));
        return references.Concat(differences).Select(member => member.Key).Distinct()
            .OrderBy(member => member.Symbol, StringComparer.Ordinal)
            .ThenBy(member => member.Trader, StringComparer.Ordinal)
            .Select(member => CompareMember(InOrder(references[member]), InOrder(differences[member])));
    }

    /// <summary>Pairs that share a stretch in both lists, over pairs that do in either.</summary>
    public static double? Jaccard(Stretch[] one, Stretch[] other)
    {
        double both = Overlaps(one, other).Sum(overlap => overlap.Shared.Pairs);
        return (both / (one.Concat(other).Sum(stretch => stretch.Pairs) - both)).OrNull();
    }

    private static bool HasSeveralFiles(IEnumerable<PatchExtent> patches) =>
        patches.DistinctBy(patch => patch.Source).Select(FileOf).OfType<string>().Distinct().Count() > 1;

    private static string? FileOf(PatchExtent patch) =>
        patch is { Symbol: null, Source: { } source } ? new FileTitle(Sources.FirstOf(source)).Name : null;

    private static PatchComparison CompareMember(PatchExtent[] reference, PatchExtent[] difference)
    {
        PatchExtent any = reference.Concat(difference).First();
        var result = new PatchComparison
        {
            Symbol = any.Symbol,
            Source = any.Source,
            Trader = any.Trader,
            ReferenceCount = reference.Length,
            DifferenceCount = difference.Length,
        };
        if (reference is [] || difference is [])
        {
            string missing = reference is [] ? InventoryStatuses.NoReference : InventoryStatuses.NoDifference;
            return result with { Status = missing };
        }

        Stretch[] one = [.. reference.Select(p => p.Steps)];
        Stretch[] other = [.. difference.Select(p => p.Steps)];
        var whole = new Stretch(Math.Min(one[0].Start, other[0].Start), Math.Max(one[^1].End, other[^1].End));
        result = WithCutDistances(result, Cuts(one, whole), Cuts(other, whole), whole);
        result = result with { GlobalJaccard = Jaccard(one, other) };
        if (InOwnTime(reference) is not { } outer || InOwnTime(difference) is not { } inner)
        {
            return result with { Status = InventoryStatuses.NoOwnTime };
        }

        double? local = Jaccard(outer, inner);
        int nested = Overlaps(outer, inner).Count(overlap => overlap.Shared == overlap.Other);
        return result with
        {
            LocalJaccard = local,
            Nesting = ((double)nested / inner.Length).OrNull(),
            Status = local is null || inner is [] ? InventoryStatuses.TooFewTrades : result.Status,
        };
    }

    private static PatchExtent[] InOrder(IEnumerable<PatchExtent> patches)
    {
        PatchExtent[] sorted = [.. patches.OrderBy(patch => patch.Steps.Start)];
        PatchExtent? clash = sorted.Skip(1).Where((next, i) => next.Steps.Start < sorted[i].Steps.End).FirstOrDefault();
        return clash is not null
            ? throw new FaultException(
                Fault.InvalidParameter,
                $"Two patches of trader '{clash.Trader}' overlap at index {clash.Steps.Start}. "
                + "Give each side the patches of one run of Split-InventoryPatch.")
            : sorted;
    }

    /// <summary>The active patches in local time, or null if one lacks TradesBefore and follows a gap.</summary>
    private static Stretch[]? InOwnTime(PatchExtent[] patches)
    {
        var own = new List<Stretch>();
        long step = 0;
        long trades = 0;
        foreach (PatchExtent patch in patches)
        {
            if (patch.TradesBefore is null && patch.Steps.Start != step)
            {
                return null;
            }

            long before = patch.TradesBefore ?? trades;
            step = patch.Steps.End;
            trades = before + patch.TradeCount;
            own.Add(new Stretch(before, trades));
        }

        return [.. own.Where(stretch => stretch.Length > 0)];
    }

    private static IEnumerable<(Stretch Shared, Stretch Other)> Overlaps(Stretch[] one, Stretch[] other)
    {
        for (int i = 0, j = 0; i < one.Length && j < other.Length;)
        {
            var shared = new Stretch(Math.Max(one[i].Start, other[j].Start), Math.Min(one[i].End, other[j].End));
            if (shared.Length > 0)
            {
                yield return (shared, other[j]);
            }

            if (one[i].End < other[j].End)
            {
                i++;
            }
            else
            {
                j++;
            }
        }
    }

    private static long[] Cuts(Stretch[] patches, Stretch whole) =>
        [.. patches.SelectMany(patch => new[] { patch.Start, patch.End }).Except([whole.Start, whole.End])];

    private static PatchComparison WithCutDistances(PatchComparison result, long[] from, long[] to, Stretch whole)
    {
        if (from is [] || to is [])
        {
            return result with { Status = InventoryStatuses.NoCuts };
        }

        // A random point lies on average a quarter of the way into a stretch between cuts, and half into one at an end.
        double inside = to.Zip(to.Skip(1), (cut, next) => Math.Pow(next - cut, 2) / 4).Sum();
        double outside = (Math.Pow(to[0] - whole.Start, 2) + Math.Pow(whole.End - to[^1], 2)) / 2;
        double chance = (inside + outside) / whole.Length;
        long[] distances = Array.ConvertAll(from, cut => DistanceToNearest(to, cut));
        return result with
        {
            CutDistance = distances.Average(),
            ChanceDistance = chance,
            CloserThanChance = (double)distances.Count(distance => distance < chance) / distances.Length,
        };
    }

    private static long DistanceToNearest(long[] cuts, long step)
    {
        int next = Math.Min(cuts.CountBelow(step), cuts.Length - 1);
        return Math.Min(Math.Abs(cuts[next] - step), Math.Abs(cuts[Math.Max(next - 1, 0)] - step));
    }
}
