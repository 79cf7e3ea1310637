using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Select, "Trade")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class SelectTradeCommand : TapeCmdlet
{
    // The paper that has the rule removed 1.4% of its trades with it and another together.
    private const double UsualReversals = 0.02;

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionStart { get; set; }

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionEnd { get; set; }

    [Parameter]
    [ValidateRange(1e-9, 1e9)]
    public double MaximumReversal { get; set; } = TradeCleaner.DefaultMaximumReversal;

    [Parameter]
    [ValidateNotNull]
    public CleaningRule[] Keep { get; set; } = [];

    private protected override Needs Needs => Hours is null ? new(Field.Price) : new(Field.Time, Field.Price);

    private Session? Hours => Session.From(SessionStart, SessionEnd);

    private TradeCleaner Cleaner => field ??= new TradeCleaner(Hours, MaximumReversal, Keep);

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
