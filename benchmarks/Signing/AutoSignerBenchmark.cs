using BenchmarkDotNet.Attributes;
using MarketMicro.Tapes;
using MarketMicro.Tests.Signing;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>The time and memory that Auto takes for each of a million trades, beside the tick rule's.</summary>
[MemoryDiagnoser]
public class AutoSignerBenchmark
{
    private const int Trades = 1_000_000;

    private Series[] _days = [];

    /// <summary>Persistent flow on a coarse grid, or else the plain Roll model.</summary>
    [Params(true, false)]
    public bool OnGrid { get; set; }

    /// <summary>Days are signed one after another, so only the pieces of the long day share the cores.</summary>
    [Params(1000, Trades)]
    public int TradesADay { get; set; }

    [GlobalSetup]
    public void Simulate()
    {
        RollSimulation model = OnGrid ? new() { TickSize = 0.05, Persistence = 0.5, SplitFills = 0.2 } : new();
        IEnumerable<int> seeds = Enumerable.Range(1, Trades / TradesADay);
        _days = [.. seeds.Select(seed => SigningCases.Simulate(TradesADay, seed, model))];
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Trades)]
    public int Tick() => Sign(SignMethod.Tick, causal: false);

    [Benchmark(OperationsPerInvoke = Trades)]
    public int Auto() => Sign(SignMethod.Auto, causal: false);

    [Benchmark(OperationsPerInvoke = Trades)]
    public int AutoCausal() => Sign(SignMethod.Auto, causal: true);

    private int Sign(SignMethod method, bool causal) =>
        _days.Sum(day => day.Sign(method, new() { Causal = causal }).Signs[^1]);
}
