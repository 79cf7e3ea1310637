using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Trade")]
[OutputType(typeof(TradeSummary))]
public sealed class MeasureTradeCommand : SessionCmdlet
{
    private protected override Needs Needs { get; } = new(Field.Price) { Optional = [Field.Size, Field.Sign] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation));
        WriteVerbose(SignOrigins.Describe(signed));
        WriteEach(Compute("Summarising trades", FindHours(signed).BySymbol(), Summarize));
    }

    private static TradeSummary Summarize(Series trades)
    {
        TradeSummary summary = TradeStatistics.Summarize(trades, trades.Tape.Signs(Field.Sign));
        return summary with { Status = SignOrigins.Qualify(summary.Status, trades.HasGuessedSigns()) };
    }
}
