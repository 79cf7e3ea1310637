using MarketMicro.Files;
using MarketMicro.Preparation;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Select, "Quote")]
[OutputType(typeof(Quote), typeof(Tape))]
public sealed class SelectQuoteCommand : SessionCmdlet
{
    private const double UsualShare = 0.02;

    [Parameter]
    [ValidateRange(1.0, 1e9)]
    public double MaximumSpread { get; set; } = QuoteCleaner.DefaultMaximumSpread;

    [Parameter]
    [ValidateRange(1.0, 1e9)]
    public double MaximumDeviation { get; set; } = QuoteCleaner.DefaultMaximumDeviation;

    [Parameter]
    [ValidateNotNull]
    public QuoteCleaningRule[] Keep { get; set; } = [];

    private protected override Needs Needs =>
        Stated.CanExclude ? new(Field.Time, Field.Bid, Field.Ask) : new(Field.Bid, Field.Ask);

    private QuoteCleaner Cleaner => field ??= new QuoteCleaner(MaximumSpread, MaximumDeviation, Keep);

    private protected override void Process(Tape tape) =>
        WriteRows(Compute("Cleaning quotes", () => Cleaner.Clean(tape, Cancellation)));

    private protected override void Finish()
    {
        QuoteCleaningReport report = Cleaner.Report;
        if (report.Count > 0)
        {
            WriteInformation(report, ["PSHOST"]);
        }

        long doubted = report.Crossed + report.Wide + report.Outlier;
        if (doubted > Math.Max(10, UsualShare * report.Count))
        {
            WriteWarning(
                $"{doubted} quotes were removed as crossed, wide or outlying, too many to be errors. Check that they "
                + "are one market's best quotes and that Bid and Ask are not swapped, or name the rule in -Keep.");
        }
    }
}
