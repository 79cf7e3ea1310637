using BenchmarkDotNet.Attributes;
using MarketMicro.Impact;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>
/// The filter against the paper's algorithm in plain scalar code, with as many particles.
/// <see cref="ParticleCountStudy"/> shows that the paper's is then no more accurate.
/// </summary>
[MemoryDiagnoser]
public class JumpFilterBenchmark
{
    private static readonly JumpSimulation Truth = new();

    private readonly Observation[] _trades = Truth.Simulate(50_000).Observe();
    private JumpSettings? _settings;

    [Params(16, JumpSettings.DefaultParticles)]
    public int Particles { get; set; }

    [GlobalSetup]
    public void Prepare() => _settings = new JumpSettings { Particles = Particles };

    [Benchmark(Baseline = true)]
    public int Filter() => JumpFilter.Run(_trades, _settings!).Count(verdict => verdict.Jump is not null);

    [Benchmark]
    public int Paper() => PaperFilter.For(Truth, Particles).Run(_trades).Count;
}
