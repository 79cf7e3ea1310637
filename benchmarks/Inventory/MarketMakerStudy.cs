using MarketMicro.Tests.Inventory;

namespace MarketMicro.Benchmarks.Inventory;

/// <summary>Whether the informed stand out in a simulated pit.</summary>
internal sealed class MarketMakerStudy : IStudy
{
    public void Run(TextWriter output)
    {
        output.WriteLine("| Market makers | Trader-days | InitiatedShare | IncreasingShare | ProfitPerContract |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (IGrouping<bool, MarketMakerDay> days in WholeMarket.MarketMakersOfPit(days: 100, seed: 1))
        {
            output.WriteLine(
                $"| {(days.Key ? "Informed" : "Uninformed")} | {days.Count():N0} "
                + $"| {days.Average(d => d.InitiatedShare):F2} | {days.Average(d => d.IncreasingShare):F2} "
                + $"| {days.Average(d => d.ProfitPerContract):F3} |");
        }
    }
}
