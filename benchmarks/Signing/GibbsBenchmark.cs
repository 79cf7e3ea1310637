using BenchmarkDotNet.Attributes;
using MarketMicro.Tapes;
using MarketMicro.Tests.Signing;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>Maximum likelihood against 10,000 sweeps of the sampler, each fitting and signing one day.</summary>
public class GibbsBenchmark
{
    private Series _day = null!;

    [Params(50, 2000)]
    public int Trades { get; set; }

    [GlobalSetup]
    public void Simulate() => _day = SigningCases.Simulate(Trades);

    [Benchmark(Baseline = true)]
    public object RegimeSwitching() => _day.Sign(SignMethod.RegimeSwitching);

    [Benchmark]
    public object Gibbs() => _day.Sign(SignMethod.Gibbs);
}
