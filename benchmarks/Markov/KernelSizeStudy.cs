using MarketMicro.Tests.Markov;

namespace MarketMicro.Benchmarks.Markov;

/// <summary>How often the paper's two Markov tests reject at the 5% level.</summary>
internal sealed class KernelSizeStudy : IStudy
{
    private const int AsymptoticRuns = 1000;
    private const int BootstrapRuns = 100;

    public void Run(TextWriter output)
    {
        output.WriteLine($"| Process | Asymptotic, {AsymptoticRuns} runs | Bootstrap, {BootstrapRuns} runs |");
        output.WriteLine("|---|---|---|");
        foreach (SpreadProcess process in SpreadProcess.Markov.Concat(SpreadProcess.NotMarkov))
        {
            double asymptotic = process.RejectionRate(new() { Method = MarkovMethod.Asymptotic }, AsymptoticRuns);
            double bootstrap = process.RejectionRate(new() { Method = MarkovMethod.Bootstrap }, BootstrapRuns);
            output.WriteLine($"| {process.Name} | {100 * asymptotic:F1}% | {100 * bootstrap:F0}% |");
        }
    }
}
