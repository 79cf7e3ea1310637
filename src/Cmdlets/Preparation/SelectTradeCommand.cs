using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Select, "Trade")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class SelectTradeCommand : SessionCmdlet
{
    // The paper that has the rule removed 1.4% of its trades with it and another together.
    private const double UsualReversals = 0.02;

    [Parameter]
    [ValidateRange(1e-9, 1e9)]
    public double MaximumReversal { get; set; } = TradeCleaner.DefaultMaximumReversal;

    [Parameter]
    [ValidateNotNull]
    public CleaningRule[] Keep { get; set; } = [];

    private protected override Needs Needs => Stated.CanExclude ? new(Field.Time, Field.Price) : new(Field.Price);

    private TradeCleaner Cleaner => field ??= new TradeCleaner(MaximumReversal, Keep);

    private protected override void Process(Tape tape) =>
        WriteRows(Compute("Cleaning trades", () => Cleaner.Clean(tape, TaqColumns.Find(tape), Cancellation)));

    private protected override void Finish()
    {
        CleaningReport report = Cleaner.Report;
        if (report.Count > 0)
        {
            // The tag shows the report without a preference being set, as Write-Host does.
            WriteInformation(report, ["PSHOST"]);
        }

        if (report.Reversal > Math.Max(10, UsualReversals * report.Count))
        {
            WriteWarning(
                $"{report.Reversal} trades were removed as reversals, too many to be errors. Where the spread is wider "
                + "than -MaximumReversal, raise that or use -Keep Reversal.");
        }
    }
}
