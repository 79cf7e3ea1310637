using MarketMicro.Impact;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>How near the estimates come to the full model's coefficients, and whether standard errors say so.</summary>
internal sealed class ImpactRecoveryStudy : IStudy
{
    private const int Trades = 20_000;
    private const int Days = 10;
    private const int Runs = 100;

    private static readonly ImpactSimulation[] Truths =
        [new() { JumpRate = 0 }, new(), new() { VolatilityClustering = 0.5 }, new() { VolatilityClustering = 1 }];

    public void Run(TextWriter output)
    {
        output.WriteLine($"{Runs} runs of {Trades:N0} trades over {Days} days. Errors are in standard errors.\n");
        output.WriteLine(
            "| Method | Jumps | Clustering | Covered | Least covered | Within 3 | Root mean square | Largest bias "
            + "| Value volatility | Noise volatility |");
        output.WriteLine("|---|---|---|---|---|---|---|---|---|---|");
        foreach (ImpactSimulation truth in Truths)
        {
            foreach (ImpactMethod method in Enum.GetValues<ImpactMethod>())
            {
                PriceImpact[] fits =
                    [.. Enumerable.Range(1, Runs).Select(seed => truth.Simulate(Trades, seed, Days).Impact(method))];
                double[][] errors = Array.ConvertAll(fits, fit => fit.Errors(truth));
                double[] all = [.. errors.SelectMany(run => run)];
                double bias = Enumerable.Range(0, Terms.Count).Max(term => Math.Abs(errors.Average(run => run[term])));
                double least = Enumerable.Range(0, Terms.Count).Min(term => errors.Average(run => Covers(run[term])));
                output.WriteLine(
                    $"| {method} | {(truth.JumpRate > 0 ? "yes" : "no")} | {truth.VolatilityClustering} "
                    + $"| {all.Average(Covers):F1}% | {least:F0}% "
                    + $"| {all.Average(e => Math.Abs(e) < 3 ? 100 : 0):F1}% "
                    + $"| {Math.Sqrt(all.Average(error => error * error)):F2} | {bias:F2} "
                    + $"| {fits.Average(fit => fit.ValueVolatilityBps):F2} "
                    + $"| {fits.Average(fit => fit.NoiseVolatilityBps):F2} |");
            }
        }
    }

    /// <summary>100 where the 95% interval holds the truth.</summary>
    private static double Covers(double error) => Math.Abs(error) < 1.96 ? 100 : 0;
}
