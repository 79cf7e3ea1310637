using BenchmarkDotNet.Attributes;
using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tests.Markov;

namespace MarketMicro.Benchmarks.Markov;

/// <summary>The kernel statistic against the plain double loop, on as many durations as the paper's IBM.</summary>
[MemoryDiagnoser]
public class KernelBenchmark
{
    private KernelSample _sample = null!;

    /// <summary>0 is a continuous spread.</summary>
    [Params(4, 0)]
    public int Levels { get; set; }

    [GlobalSetup]
    public void Simulate() => _sample = KernelSample.Of(DurationSample.Of(
        SpreadProcess.Sample(new MarkovSpreadSimulation { Levels = Levels }, new(15_001), new RandomSource()),
        adjust: true));

    [Benchmark(Baseline = true)]
    public double DoubleLoop() => PlainKernel.Statistic(_sample, 1, 1);

    [Benchmark]
    public double Fast() => KernelStatistic.Of(_sample, 1, 1, CancellationToken.None);
}
