using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Join, "Quote")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class JoinQuoteCommand : QuotesCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject[]? Quote { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price) { AnyPrice = true };

    private protected override void Prepare() => ReadQuotes(Quote);

    private protected override void Process(Tape tape) => WriteRows(Join(tape).Trades);
}
