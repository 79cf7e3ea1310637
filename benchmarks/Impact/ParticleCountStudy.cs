using MarketMicro.Impact;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>The accuracy that each number of particles buys, in this filter and in the paper's.</summary>
internal sealed class ParticleCountStudy : IStudy
{
    private const int Trades = 20_000;
    private const int Runs = 10;

    public void Run(TextWriter output)
    {
        var truth = new JumpSimulation();
        Tape[] tapes = [.. Enumerable.Range(1, Runs).Select(seed => truth.Simulate(Trades, seed))];
        output.WriteLine($"Mean of {Runs} runs of {Trades:N0} trades.\n");
        output.WriteLine("| Filter | Particles | Large jumps found | Precision | Right kind |\n|---|---|---|---|---|");
        foreach (int particles in (int[])[16, 64, 256])
        {
            Write("MarketMicro", particles, tape =>
                JumpScore.Of(tape, tape.Jumps(new() { Particles = particles }, JumpMethod.Trade)));
            Write("Paper", particles, tape =>
                JumpScore.Of(tape, PaperFilter.For(truth, particles).Run(tape.Observe())));
        }

        void Write(string filter, int particles, Func<Tape, JumpScore> score)
        {
            JumpScore[] scores = [.. tapes.Select(score)];
            output.WriteLine(
                $"| {filter} | {particles} | {100 * scores.Average(one => one.Recall):F1}% "
                + $"| {100 * scores.Average(one => one.Precision):F1}% "
                + $"| {100 * scores.Average(one => one.RightKind):F1}% |");
        }
    }
}
