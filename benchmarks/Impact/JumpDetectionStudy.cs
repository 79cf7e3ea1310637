using MarketMicro.Impact;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>Jump detection on the paper's simulation, under each tail.</summary>
internal sealed class JumpDetectionStudy : IStudy
{
    private const int Trades = 20_000;
    private const int Runs = 50;

    public void Run(TextWriter output)
    {
        output.WriteLine($"Mean (worst) of {Runs} runs of {Trades:N0} trades.\n");
        output.WriteLine("| Tail | Large jumps found | Precision | Right kind | Flagged without jumps |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (TailMethod tail in Enum.GetValues<TailMethod>())
        {
            var settings = new JumpSettings { Tail = tail };
            JumpScore[] scores =
            [
                .. Enumerable.Range(1, Runs).Select(seed => new JumpSimulation().Simulate(Trades, seed))
                    .Select(tape => JumpScore.Of(tape, tape.Jumps(settings))),
            ];
            double[] flagged =
            [
                .. Enumerable.Range(1, Runs).Select(seed => new JumpSimulation { JumpRate = 0 }.Simulate(Trades, seed))
                    .Select(tape => (double)tape.Jumps(settings).Count / Trades),
            ];
            output.WriteLine(
                $"| {tail} | {Cell(scores, score => score.Recall)} | {Cell(scores, score => score.Precision)} "
                + $"| {Cell(scores, score => score.RightKind)} "
                + $"| {100 * flagged.Average():F2}% ({100 * flagged.Max():F2}%) |");
        }
    }

    private static string Cell(JumpScore[] scores, Func<JumpScore, double> figure)
    {
        double[] known = [.. scores.Select(figure).Where(double.IsFinite)];
        return known.Length == 0 ? "" : $"{100 * known.Average():F1}% ({100 * known.Min():F1}%)";
    }
}
