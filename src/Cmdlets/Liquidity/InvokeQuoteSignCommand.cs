using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "QuoteSign")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class InvokeQuoteSignCommand : SessionCmdlet
{
    [Parameter(Position = 0)]
    public QuoteSignMethod Method { get; set; } = QuoteSignMethod.LeeReady;

    private protected override Needs Needs { get; } = new(Field.Price, Field.Bid, Field.Ask) { AnyPrice = true };

    private protected override void Process(Tape tape) =>
        WriteRows(Compute("Signing trades", () => QuoteSigner.Annotate(tape, Method, Cancellation)));
}
