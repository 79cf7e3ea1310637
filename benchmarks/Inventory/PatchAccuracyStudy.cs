using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tests.Inventory;

namespace MarketMicro.Benchmarks.Inventory;

/// <summary>The Jaccard index against the truth in the paper's experiments, and the cost of the fast search.</summary>
internal sealed class PatchAccuracyStudy : IStudy
{
    private const int Runs = 200;
    private const int Patches = 100;
    private const int ExactRuns = 4;

    public void Run(TextWriter output)
    {
        // The paper's simulations have no minimum gap. The other two are measured as they are shipped.
        (PatchMethod Method, int Gap)[] methods =
        [
            (PatchMethod.Local, 0), (PatchMethod.Global, 0), (PatchMethod.Composite, 0), (PatchMethod.Likelihood, 50),
            (PatchMethod.Order, 50),
        ];
        output.WriteLine($"Local (and global) Jaccard index, mean of {Runs} runs of {Patches} patches.\n");
        output.WriteLine("| Simulation | Local | Global | Composite | Likelihood | Order |\n|---|---|---|---|---|---|");
        foreach ((string name, PatchSimulation model) in SimulatedFlow.Experiments)
        {
            (double Local, double Global)[][] scores = Repeat(Runs, model, run => Array.ConvertAll(methods, method =>
            {
                List<int> bounds = run.Split(method.Method, method.Gap);
                return (run.LocalJaccard(bounds), SimulatedFlow.Jaccard(run.Truth, bounds));
            }));
            IEnumerable<string> cells = methods.Select((_, m) =>
                $"{scores.Average(run => run[m].Local):F3} ({scores.Average(run => run[m].Global):F2})");
            output.WriteLine($"| {name} | {string.Join(" | ", cells)} |");
        }

        double[] reached =
            [.. SimulatedFlow.Experiments.SelectMany(one => Repeat(ExactRuns, one.Model, ShareOfBestGain))];
        output.WriteLine(
            $"\nThe search reaches {reached.Average():P3} of the gain of exact optimal partitioning, and at least "
            + $"{reached.Min():P3} in {reached.Length} runs.");
    }

    private static double ShareOfBestGain(SimulatedFlow run)
    {
        Flow flow = run.Flow;
        double penalty = LikelihoodSearch.Penalty(flow.Count, 0.01);
        double uncut = PlainSegmentation.Cost(flow, [0, flow.Length], penalty);
        double found = PlainSegmentation.Cost(flow, LikelihoodSearch.Bounds(flow, 0.01, default), penalty);
        return (uncut - found) / (uncut - PlainSegmentation.LeastCost(Tally.Along(flow), penalty));
    }

    private static T[] Repeat<T>(int runs, PatchSimulation model, Func<SimulatedFlow, T> measure) => Work.Map(
        [.. Enumerable.Range(1, runs)], seed => measure(SimulatedFlow.OfPatches(model, Patches, seed)), default);
}
