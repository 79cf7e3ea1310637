using BenchmarkDotNet.Attributes;
using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tests.Markov;

namespace MarketMicro.Benchmarks.Markov;

/// <summary>How the default Markov test's time and memory grow with the number of durations.</summary>
[MemoryDiagnoser]
public class PermutationBenchmark
{
    private Spells _spells = null!;

    [Params(10_000, 100_000, 1_000_000)]
    public int Durations { get; set; }

    [GlobalSetup]
    public void Simulate() => _spells = SpreadProcess.Sample(
        new MarkovSpreadSimulation(), new(Durations) { Days = Durations / 10_000 }, new RandomSource());

    [Benchmark]
    public MarkovTest Test() => MarkovTester.Test(_spells, 1, new MarkovSettings(), CancellationToken.None);
}
