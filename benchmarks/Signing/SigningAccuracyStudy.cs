using MarketMicro.Tapes;
using MarketMicro.Tests;
using MarketMicro.Tests.Signing;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>The share of trades signed rightly on ten real tapes, and how far BuyProbability can be trusted.</summary>
internal sealed class SigningAccuracyStudy : IStudy
{
    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        output.WriteLine("| Tape | Tick | RegimeSwitching | Auto | Auto -Causal | Auto's own estimate |");
        output.WriteLine("|---|--:|--:|--:|--:|--:|");
        var rows = new List<double[]>();
        var (cards, tickCards) = (new List<Scorecard>(), new List<Scorecard>());
        foreach (string market in SigningCases.Markets)
        {
            List<Series> days = SigningCases.Market(market);
            cards.Add(Scorecard.Of(days, SignMethod.Auto));
            tickCards.Add(Scorecard.Of(days, SignMethod.Tick));
            rows.Add(
            [
                tickCards[^1].Accuracy,
                Scorecard.Of(days, SignMethod.RegimeSwitching).Accuracy,
                cards[^1].Accuracy,
                Scorecard.Of(days, SignMethod.Auto, new() { Causal = true }).Accuracy,
                cards[^1].Confidence,
            ]);
            WriteRow(market, rows[^1]);
        }

        WriteRow("Mean", rows[0].Select((_, column) => rows.Average(row => row[column])));
        output.WriteLine(
            $"\nMean Brier score: Auto {cards.Average(card => card.Brier):F3}, " +
            $"Tick {tickCards.Average(card => card.Brier):F3}.\n");
        WriteCalibration(output, [.. cards.SelectMany(card => card.Verdicts)]);

        void WriteRow(string name, IEnumerable<double> cells) =>
            output.WriteLine($"| {name} | {string.Join(" | ", cells.Select(cell => $"{cell:F1}"))} |");
    }

    private static void WriteCalibration(TextWriter output, (bool Right, double Confidence)[] verdicts)
    {
        output.WriteLine("| Probability of the sign given | Share of trades | Mean probability | Right |");
        output.WriteLine("|---|--:|--:|--:|");
        foreach (var band in verdicts.GroupBy(v => Math.Min((int)(10 * v.Confidence), 9)).OrderBy(band => band.Key))
        {
            var card = new Scorecard([.. band]);
            output.WriteLine(
                $"| {10 * band.Key} to {10 * (band.Key + 1)} | {100.0 * card.Verdicts.Length / verdicts.Length:F1} " +
                $"| {card.Confidence:F1} | {card.Accuracy:F1} |");
        }
    }
}
