using MarketMicro.Files;
using MarketMicro.Liquidity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "QuoteSign")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class InvokeQuoteSignCommand : QuotesCmdlet
{
    private readonly StatusTally _feeds = new(byDay: true);

    [Parameter(Position = 0)]
    public QuoteSignMethod Method { get; set; } = QuoteSignMethod.LeeReady;

    [Parameter(Position = 1)]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    [OnlyWith(nameof(Method), QuoteSignMethod.FullInformation)]
    public QuoteMatching Matching { get; set; } = QuoteMatching.Exact;

    [Parameter]
    public SignFallback Fallback { get; set; } = SignFallback.Tick;

    private protected override Needs Needs => new(Required) { AnyPrice = Fallback == SignFallback.Tick };

    private Field[] Required =>
        Method == QuoteSignMethod.FullInformation ? [Field.Time, Field.Price, Field.Size]
        : HasQuotes ? [Field.Time, Field.Price]
        : [Field.Price, Field.Bid, Field.Ask];

    private QuoteSigner Signer => field ??= new QuoteSigner(Fallback);

    private protected override void Prepare()
    {
        if (Method == QuoteSignMethod.FullInformation && !HasQuotes)
        {
            throw Errors.InvalidParameter(
                "-Method FullInformation reads every quote, not just one for each trade. Give them with -Quote or "
                + "-QuotePath.");
        }

        ReadOptionalQuotes(Quote);
    }

    private protected override void Process(Tape tape)
    {
        (Tape trades, JoinedDay[] days) = Book is null ? (tape, []) : Join(tape);
        if (Method != QuoteSignMethod.FullInformation)
        {
            WriteRows(Compute("Signing trades", () => Signer.Annotate(trades, Method, Cancellation)));
            return;
        }

        (Tape signed, string[] statuses) =
            Compute("Signing trades", () => Signer.Annotate(trades, days, Matching, Lag, Cancellation));
        _feeds.Add(days.Select(joined => joined.Day.Trades), statuses);
        WriteRows(signed);
    }

    private protected override void Finish()
    {
        base.Finish();
        _feeds.Warn(this);
    }
}
