using MarketMicro.Inventory;
using MarketMicro.Tests;
using MarketMicro.Tests.Inventory;

namespace MarketMicro.Benchmarks.Inventory;

/// <summary>The paper's Table 1 and section 4.1 for the brokers of one real share.</summary>
internal sealed class BrokerPatchStudy : IStudy
{
    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        Member[] brokers = WholeMarket.Members(RealData.Read("brokers/nepse-hrl.csv"));
        Dictionary<PatchMethod, InventoryPatch[]> patches = Enum.GetValues<PatchMethod>().ToDictionary(
            method => method,
            method => brokers.SelectMany(one => PatchFinder.Split(one, new() { Method = method }, default)).ToArray());
        output.WriteLine($"{brokers.Length} brokers. Means over directed patches, with inferred signs.\n");
        output.WriteLine("| Method | Patches | TradeCount | Length | ParticipationRate | MarketOrderShare |");
        output.WriteLine("|---|---|---|---|---|---|");
        foreach ((PatchMethod method, InventoryPatch[] all) in patches)
        {
            InventoryPatch[] found = Array.FindAll(all, patch => patch.IsDirected);
            output.WriteLine(
                $"| {method} | {found.Length:N0} | {found.Average(p => p.TradeCount):F1} "
                + $"| {found.Average(p => p.Length):N0} | {found.Average(p => p.ParticipationRate):F2} "
                + $"| {found.Average(p => p.MarketOrderShare):F2} |");
        }

        PatchComparison[] alike =
            [.. PatchComparer.Compare(Extents(PatchMethod.Local), Extents(PatchMethod.Composite))];
        output.WriteLine(
            $"\nComposite against Local, mean over brokers: nesting {alike.Average(one => one.Nesting):F2}, "
            + $"global Jaccard index {alike.Average(one => one.GlobalJaccard):F2}, "
            + $"cut distance over chance {alike.Average(one => one.CutDistance / one.ChanceDistance):F2}.");

        PatchExtent[] Extents(PatchMethod method) => Array.ConvertAll(patches[method], p =>
            new PatchExtent(p.Symbol, p.Trader, new(p.FirstIndex, p.LastIndex + 1), p.TradeCount, p.TradesBefore));
    }
}
