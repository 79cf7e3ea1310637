using BenchmarkDotNet.Attributes;
using MarketMicro.Impact;
using MarketMicro.Tapes;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>Time and memory of the full model, surprises included, as a day's trades grow tenfold.</summary>
[MemoryDiagnoser]
public class JumpScalingBenchmark
{
    private Series? _series;

    [Params(100_000, 1_000_000)]
    public int Trades { get; set; }

    [GlobalSetup]
    public void Simulate() => _series = new ImpactSimulation().Simulate(Trades).BySymbol().Single();

    [Benchmark]
    public int Filter() =>
        JumpFilter.Run(new TradeFeed(_series!).Read(default), ImpactRuns.Defaults).Count(one => one.Jump is not null);
}
