using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.Merge, "Trade")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class MergeTradeCommand : SessionCmdlet
{
    private const string Activity = "Merging trades";

    [Parameter(Position = 0)]
    [Duration(AllowZero = true)]
    public TimeSpan Interval { get; set; }

    [Parameter]
    public SwitchParameter Order { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price) { AnyPrice = true };

    private protected override void Prepare()
    {
        if (Order && IsGiven(nameof(Interval)))
        {
            throw Errors.InvalidParameter("Give -Order or -Interval, not both: -Order reads its own from the trades.");
        }
    }

    private protected override void Process(Tape tape) =>
        WriteRows(Order ? MergeOrders(tape) : Compute(Activity, () => TradeMerger.Merge(tape, Interval, Cancellation)));

    private Tape MergeOrders(Tape tape)
    {
        (Tape merged, (Series, Orders)[] days) = Compute(Activity, () => TradeMerger.MergeOrders(tape, Cancellation));
        foreach ((Series day, Orders orders) in days)
        {
            string name = Series.Name(day.Symbol, day.Date);
            WriteVerbose(name.Length > 0 ? $"{name}: {orders.Describe()}" : orders.Describe());
        }

        return merged;
    }
}
