using MarketMicro.Inventory;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Inventory;

/// <summary>The flow of the member that <see cref="PatchSimulation"/> follows, with its true bounds.</summary>
internal sealed record SimulatedFlow(Flow Flow, OrderFlow? Orders, List<int> Truth)
{
    /// <summary>The paper's five experiments.</summary>
    public static IReadOnlyList<(string Name, PatchSimulation Model)> Experiments =>
    [
        ("Rate 0.5", new() { MinimumRate = 0.5, MaximumRate = 0.5 }),
        ("Rate 0 to 1", new() { MinimumRate = 0, MaximumRate = 1 }),
        ("Rate 0 to 1, Noise 0.2", new() { MinimumRate = 0, MaximumRate = 1, Noise = 0.2 }),
        ("Rate 1/15 to 1/5, InactiveScale 10", new() { MinimumRate = 1 / 15.0, MaximumRate = 0.2, InactiveScale = 10 }),
        ("Rate 1/15 to 1/5, InactiveScale 50", new() { MinimumRate = 1 / 15.0, MaximumRate = 0.2, InactiveScale = 50 }),
    ];

    /// <summary>A run that ends with the given active patch and its pause.</summary>
    public static SimulatedFlow OfPatches(PatchSimulation model, int patches, int seed)
    {
        var random = new RandomSource(seed);
        List<int> truth = [0];
        foreach ((long length, _, _) in model.Patches(random).Take(model.InactiveScale > 0 ? 2 * patches : patches))
        {
            truth.Add(truth[^1] + (int)length);
        }

        (Flow flow, OrderFlow? orders) = Generate(model, truth[^1], random);
        return new SimulatedFlow(flow, orders, truth);
    }

    /// <summary>A flow that never changes.</summary>
    public static Flow Steady(int steps, double rate, double noise, double sizes, int seed) => Generate(
        new() { ActiveScale = 1e12, MinimumRate = rate, MaximumRate = rate, Noise = noise, SizeDispersion = sizes },
        steps,
        new RandomSource(seed)).Flow;

    public static List<int> Cut(Flow flow, PatchMethod method, int minimumGap = 50) =>
        Segmentation.Bounds(flow, new() { Method = method, MinimumGap = minimumGap }, CancellationToken.None);

    /// <summary>Cuts as the command does, with the orders that the simulated times give.</summary>
    public List<int> Split(PatchMethod method, int minimumGap = 50) =>
        Segmentation.Bounds(Flow, new() { Method = method, MinimumGap = minimumGap }, CancellationToken.None, Orders);

    public double LocalJaccard(List<int> bounds) =>
        Jaccard(Truth.ConvertAll(Flow.CountBefore), bounds.ConvertAll(Flow.CountBefore));

    public static double Jaccard(List<int> one, List<int> other) =>
        PatchComparer.Jaccard(Stretches(one), Stretches(other))!.Value;

    private static Stretch[] Stretches(List<int> bounds) =>
        [.. bounds.Zip(bounds.Skip(1), (start, end) => new Stretch(start, end))];

    private static (Flow Flow, OrderFlow? Orders) Generate(PatchSimulation model, int steps, RandomSource random)
    {
        Tape tape = model.Generate(new SimulationFrame(steps), random, CancellationToken.None);
        return new Floorsheet(tape).Members(tape.BySymbol()[0], [PatchSimulation.Member]) is [var member]
            ? (Flow.Of(member), OrderFlow.Of(Flow.Of(member), member.Market.OrderClock))
            : (new Flow([], [], steps), null);
    }
}
