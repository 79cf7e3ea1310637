using MarketMicro.Tests;
using MarketMicro.Tests.Liquidity;

namespace MarketMicro.Benchmarks.Liquidity;

/// <summary>How often each rule of Invoke-QuoteSign is right on real tapes, on their clocks and in seconds.</summary>
internal sealed class QuoteRulesStudy : IStudy
{
    private static readonly QuoteSignMethod[] OneQuoteRules =
        [QuoteSignMethod.LeeReady, QuoteSignMethod.Emo, QuoteSignMethod.Clnv, QuoteSignMethod.Depth];

    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        output.WriteLine("| Tape | Stamps | LeeReady | Emo | Clnv | Depth | Exact | Aggregated | Unordered |");
        output.WriteLine("|---|---|---|---|---|---|---|---|---|");
        foreach ((string stamps, long step) in new[] { ("Own", 1), ("Seconds", TimeSpan.TicksPerSecond) })
        {
            double[][] scores = [.. QuotedTapes.Names.Select(name => Score(name, step))];
            foreach ((string name, double[] row) in QuotedTapes.Names.Zip(scores))
            {
                Write(Path.GetFileName(name), row);
            }

            Write("Mean", scores[0].Select((_, rule) => scores.Average(row => row[rule])));

            void Write(string name, IEnumerable<double> row) =>
                output.WriteLine($"| {name} | {stamps} | {string.Join(" | ", row.Select(score => $"{score:F1}"))} |");
        }
    }

    private static double[] Score(string name, long step)
    {
        (Tape trades, Tape quotes) = QuotedTapes.Read(name, step);
        sbyte[][] signs =
        [
            .. OneQuoteRules.Select(method => QuotedTapes.Sign(trades, quotes, method)),
            .. Enum.GetValues<QuoteMatching>()
                .Select(matching => QuotedTapes.Sign(trades, quotes, QuoteSignMethod.FullInformation, matching)),
        ];
        return Array.ConvertAll(signs, signed => QuotedTapes.PercentRight(signed, trades));
    }
}
