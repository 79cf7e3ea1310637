using BenchmarkDotNet.Attributes;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>The time and memory that Auto takes for each of five million trades, beside Flow's.</summary>
[MemoryDiagnoser]
public class AutoSignerBenchmark
{
    private const int Trades = 5_000_000;

    private List<Series> _days = [];

    [Params(1, 5000)]
    public int Days { get; set; }

    [GlobalSetup]
    public void Simulate() => _days = new RollSimulation { TickSize = 0.05, Persistence = 0.5, SplitFills = 0.2 }
        .Generate(new SimulationFrame(Trades) { Days = Days }, new(), CancellationToken.None).BySymbolAndDay();

    [Benchmark(Baseline = true, OperationsPerInvoke = Trades)]
    public int Flow() => Sign(SignMethod.Flow, causal: false);

    [Benchmark(OperationsPerInvoke = Trades)]
    public int Auto() => Sign(SignMethod.Auto, causal: false);

    [Benchmark(OperationsPerInvoke = Trades)]
    public int AutoCausal() => Sign(SignMethod.Auto, causal: true);

    private int Sign(SignMethod method, bool causal) =>
        new TapeSigner(method, new() { Causal = causal }).Sign(_days, CancellationToken.None).Length;
}
