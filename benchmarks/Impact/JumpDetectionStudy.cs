using MarketMicro.Impact;
using MarketMicro.Tests.Impact;

namespace MarketMicro.Benchmarks.Impact;

/// <summary>Jump detection on the paper's simulation, by the default method and by trade under each tail.</summary>
internal sealed class JumpDetectionStudy : IStudy
{
    private const int Trades = 20_000;
    private const int Runs = 50;

    public void Run(TextWriter output)
    {
        output.WriteLine($"Mean (worst) of {Runs} runs of {Trades:N0} trades.\n");
        output.WriteLine(
            "| Method | Tail | Large jumps found | Precision | Right kind | Flagged without jumps "
            + "| Such runs with a QValue under 0.05 |");
        output.WriteLine("|---|---|---|---|---|---|---|");
        output.WriteLine(Row(JumpMethod.Order, TailMethod.Auto));
        foreach (TailMethod tail in Enum.GetValues<TailMethod>())
        {
            output.WriteLine(Row(JumpMethod.Trade, tail));
        }
    }

    private static string Row(JumpMethod method, TailMethod tail)
    {
        var settings = new JumpSettings { Tail = tail };
        JumpScore[] scores =
        [
            .. Enumerable.Range(1, Runs).Select(seed => new JumpSimulation().Simulate(Trades, seed))
                .Select(tape => JumpScore.Of(tape, tape.Jumps(settings, method))),
        ];
        List<PriceJump>[] alarms =
        [
            .. Enumerable.Range(1, Runs)
                .Select(seed => new JumpSimulation { JumpRate = 0 }.Simulate(Trades, seed).Jumps(settings, method)),
        ];
        double[] flagged = [.. alarms.Select(run => 100.0 * run.Count / Trades)];
        return $"| {method} | {tail} | {Cell(scores, score => score.Recall)} "
            + $"| {Cell(scores, score => score.Precision)} | {Cell(scores, score => score.RightKind)} "
            + $"| {flagged.Average():F2}% ({flagged.Max():F2}%) "
            + $"| {alarms.Count(run => run.Exists(jump => jump.QValue < 0.05))} |";
    }

    private static string Cell(JumpScore[] scores, Func<JumpScore, double> figure)
    {
        double[] known = [.. scores.Select(figure).Where(double.IsFinite)];
        return known.Length == 0 ? "" : $"{100 * known.Average():F1}% ({100 * known.Min():F1}%)";
    }
}
