using MarketMicro.Markov;
using MarketMicro.Tests.Markov;

namespace MarketMicro.Benchmarks.Markov;

/// <summary>How often the default Markov test rejects at the 5% level.</summary>
internal sealed class PermutationSizeStudy : IStudy
{
    public void Run(TextWriter output)
    {
        output.WriteLine("| Process | Runs | Lag 1 | Lag 2 |\n|---|---|---|---|");
        Tabulate(SpreadProcess.Markov, runs: 2000);
        Tabulate(SpreadProcess.NotMarkov, runs: 500);

        void Tabulate(IEnumerable<SpreadProcess> processes, int runs)
        {
            foreach (SpreadProcess process in processes)
            {
                double first = process.RejectionRate(new MarkovSettings(), runs);
                double second = process.RejectionRate(new MarkovSettings(), runs, lag: 2);
                output.WriteLine($"| {process.Name} | {runs} | {100 * first:F1}% | {100 * second:F1}% |");
            }
        }
    }
}
