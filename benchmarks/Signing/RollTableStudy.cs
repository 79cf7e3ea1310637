using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Tests.Signing;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>
/// Table 2 of van der Wel, Menkveld and Sarkar: runs of 50 trades from the Roll model, each trade an observation.
/// It takes ten times the paper's 100 runs, and adds one run of 20,000 trades.
/// </summary>
internal sealed class RollTableStudy : IStudy
{
    private static readonly Row[] Rows =
    [
        new("Moments", SpreadMethod.Moments, null, "0.199 (0.034)", "0.009 (0.019)"),
        new("RegimeSwitching", SpreadMethod.RegimeSwitching, SignMethod.RegimeSwitching,
            "0.199 (0.011)", "0.010 (0.002)"),
        new("RegimeSwitching -Filtered", null, SignMethod.RegimeSwitching, Right: "95.7", Filtered: true),
        new("Approximation", SpreadMethod.Approximation, SignMethod.Approximation,
            "0.089 (0.036)", "0.041 (0.007)", "95.1"),
        new("Gibbs", SpreadMethod.Gibbs, SignMethod.Gibbs, "0.153 (0.046)", "0.036 (0.019)", "95.6"),
        new("Tick", null, SignMethod.Tick, Right: "73.6"),
        new("Auto", null, SignMethod.Auto),
    ];

    public void Run(TextWriter output)
    {
        Series[] runs = [.. Enumerable.Range(1, 1000).Select(seed => SigningCases.Simulate(50, seed).WithoutTimes())];
        Series longRun = SigningCases.Simulate(20_000).WithoutTimes();
        output.WriteLine("| Method | c × 1e3 | Paper | Variance × 1e6 | Paper | Right | Paper | Of 20,000 |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|");
        foreach (Row row in Rows)
        {
            RollSpread[] fits = row.Estimator is { } method ? Work.Map(runs, run => run.Measure(method), default) : [];
            output.WriteLine(
                $"| {row.Name} | {Summary(fits.Select(fit => fit.HalfSpreadBps / 10))} | {row.HalfSpread} " +
                $"| {Summary(fits.Select(fit => fit.EfficientVariance * 1e6))} | {row.Variance} " +
                $"| {Accuracy(row, runs)} | {row.Right} | {Accuracy(row, [longRun])} |");
        }
    }

    private static string Accuracy(Row row, Series[] runs) => row.Signer is { } method
        ? $"{Scorecard.Of(runs, method, new() { Filtered = row.Filtered }).Accuracy:F1}"
        : "";

    /// <summary>The mean and the standard deviation of the estimates that are defined.</summary>
    private static string Summary(IEnumerable<double?> estimates) =>
        estimates.Any() ? $"{estimates.Mean():F4} ({estimates.StandardDeviation():F3})" : "";

    /// <summary>A method, and the paper's figures for it.</summary>
    private sealed record Row(
        string Name,
        SpreadMethod? Estimator,
        SignMethod? Signer,
        string HalfSpread = "",
        string Variance = "",
        string Right = "",
        bool Filtered = false);
}
