using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tests.Inventory;

namespace MarketMicro.Benchmarks.Inventory;

/// <summary>How often each method cuts a flow that never changes.</summary>
internal sealed class PatchFalseCutStudy : IStudy
{
    private const int Runs = 1000;

    public void Run(TextWriter output)
    {
        PatchMethod[] methods =
            [PatchMethod.Local, PatchMethod.Global, PatchMethod.Composite, PatchMethod.Likelihood, PatchMethod.Order];
        (int Steps, double Rate, double Noise, double Sizes)[] flows =
        [
            (100, 0.5, 0.5, 0), (5000, 0.5, 0.5, 0), (5000, 0.01, 0.5, 0), (5000, 0.01, 0, 0), (5000, 0.1, 0.5, 1),
            (5000, 1, 0.5, 1), (50_000, 0.05, 0.5, 1),
        ];
        output.WriteLine($"Share of {Runs} steady flows that are cut.\n");
        output.WriteLine("| Steps | Rate | Sides | Sizes | Local | Global | Composite | Likelihood | Order |");
        output.WriteLine("|---|---|---|---|---|---|---|---|---|");
        foreach ((int steps, double rate, double noise, double sizes) in flows)
        {
            bool[][] cut = Work.Map(
                [.. Enumerable.Range(1, Runs)],
                seed => Cuts(SimulatedFlow.Steady(steps, rate, noise, sizes, seed)),
                CancellationToken.None);
            IEnumerable<string> cells = methods.Select((_, m) => $"{100.0 * cut.Count(run => run[m]) / Runs:F1}%");
            output.WriteLine(
                $"| {steps:N0} | {rate} | {(noise > 0 ? "Both" : "One")} | {(sizes > 0 ? "Lognormal" : "Equal")} "
                + $"| {string.Join(" | ", cells)} |");
        }

        // Local always sets apart the steps before the first trade and after the last, which is no cut of its test.
        bool[] Cuts(Flow flow) => Array.ConvertAll(methods, method =>
            SimulatedFlow.Cut(method == PatchMethod.Local ? flow.InLocalTime() : flow, method).Count > 2);
    }
}
