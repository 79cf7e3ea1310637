using MarketMicro.Tests;
using MarketMicro.Tests.Liquidity;

namespace MarketMicro.Benchmarks.Liquidity;

/// <summary>How often Lee and Ready's rule is right on real tapes, by the way in which quotes are joined.</summary>
internal sealed class QuoteTimingStudy : IStudy
{
    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        output.WriteLine("| Tape | Default | `-Lag 0` | `-Strict` |");
        output.WriteLine("|---|---|---|---|");
        foreach (string name in QuotedTapes.Names)
        {
            (double chosen, double noLag, double strict) = QuotedTapes.Accuracy(name);
            output.WriteLine($"| {Path.GetFileName(name)} | {chosen:F1}% | {noLag:F1}% | {strict:F1}% |");
        }
    }
}
