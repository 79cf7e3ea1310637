using MarketMicro.Markov;
using MarketMicro.Tests.Markov;

namespace MarketMicro.Benchmarks.Markov;

/// <summary>How often the default Markov test rejects at the 5% level.</summary>
internal sealed class PermutationSizeStudy : IStudy
{
    public void Run(TextWriter output)
    {
        output.WriteLine("| Process | Runs | Rejected |\n|---|---|---|");
        foreach (SpreadProcess process in SpreadProcess.Markov)
        {
            Measure(process, runs: 2000);
        }

        Measure(SpreadProcess.Markov[0], runs: 2000, lag: 2);
        foreach (SpreadProcess process in SpreadProcess.NotMarkov)
        {
            Measure(process, runs: 1000);
        }

        void Measure(SpreadProcess process, int runs, int lag = 1)
        {
            double rate = process.RejectionRate(new MarkovSettings(), runs, lag);
            output.WriteLine($"| {process.Name}{(lag > 1 ? $", lag {lag}" : "")} | {runs} | {100 * rate:F1}% |");
        }
    }
}
