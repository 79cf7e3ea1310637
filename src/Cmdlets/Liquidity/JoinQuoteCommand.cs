using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Join, "Quote", DefaultParameterSetName = nameof(Quote))]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class JoinQuoteCommand : QuotesCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Quote))]
    [AllowNull]
    [AllowEmptyCollection]
    public PSObject[]? Quote { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(QuotePath))]
    [SupportsWildcards]
    public override string[]? QuotePath { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price) { AnyPrice = true };

    private protected override void Prepare() => ReadQuotes(Quote);

    private protected override void Process(Tape tape) => WriteRows(Join(tape).Trades);
}
