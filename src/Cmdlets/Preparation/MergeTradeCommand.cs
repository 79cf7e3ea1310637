using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Merge, "Trade")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class MergeTradeCommand : SessionCmdlet
{
    [Parameter(Position = 0)]
    [Duration(AllowZero = true)]
    public TimeSpan Interval { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price) { AnyPrice = true };

    private protected override void Process(Tape tape) =>
        WriteRows(Compute("Merging trades", () => TradeMerger.Merge(tape, Interval, Cancellation)));
}
