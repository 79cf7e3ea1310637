using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Trade")]
[OutputType(typeof(TradeSummary))]
public sealed class MeasureTradeCommand : SessionCmdlet
{
    private protected override Needs Needs { get; } =
        new(Field.Price) { Optional = [Field.Size, Field.Sign, Field.Bid, Field.Ask] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        SignColumn? signs = QuoteSigner.KnownSigns(tape, Cancellation);
        WriteEach(Compute("Summarising trades", tape.BySymbol(), trades => TradeStatistics.Summarize(trades, signs)));
    }
}
