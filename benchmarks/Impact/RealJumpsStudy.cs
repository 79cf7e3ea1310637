using MarketMicro.Impact;
using MarketMicro.Tests;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>The share of trades flagged on real tapes, and their price impact.</summary>
internal sealed class RealJumpsStudy : IStudy
{
    private static readonly string[] WithoutSigns = ["durations/acdm-share", "quotes/taq-trades", "brokers/nepse-hrl"];

    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        output.WriteLine("| Tape | Trades | Auto | Hill | Normal | Buy, permanent | Sell, permanent |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        foreach (string name in ImpactRuns.RealTapes.Concat(WithoutSigns))
        {
            Tape tape = ImpactRuns.ReadReal(name);
            IEnumerable<string> flagged = Enum.GetValues<TailMethod>()
                .Select(tail => $"{100.0 * tape.Jumps(new JumpSettings { Tail = tail }).Count / tape.Count:F2}%");
            PriceImpact impact = tape.Impact();
            output.WriteLine(
                $"| {Path.GetFileName(name)} | {tape.Count:N0} | {string.Join(" | ", flagged)} "
                + $"| {impact.BuyPermanentBps:F2} | {impact.SellPermanentBps:F2} |");
        }
    }
}
