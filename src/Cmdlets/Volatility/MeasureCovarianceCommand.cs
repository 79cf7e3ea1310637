using MarketMicro.Files;
using MarketMicro.Tapes;
using MarketMicro.Volatility;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Covariance")]
[OutputType(typeof(DailyCovariance))]
public sealed class MeasureCovarianceCommand : SessionCmdlet
{
    private readonly List<Series> _days = [];

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    public string? Reference { get; set; }

    [Parameter]
    public CovarianceMethod Method { get; set; }

    [Parameter]
    [Duration]
    [OnlyWith(nameof(Method), CovarianceMethod.Grid)]
    public TimeSpan? Interval { get; set; }

    [Parameter]
    [Duration(AllowZero = true)]
    [OnlyWith(nameof(Method), CovarianceMethod.HayashiYoshida)]
    public TimeSpan MaximumLead { get; set; } = CovarianceEstimator.DefaultLongestLead;

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price);

    // A day's other symbols may come in any later file, so no pair is known to be complete before the end.
    private protected override Reach Scope => Reach.AllFields;

    private protected override void Prepare()
    {
        if (Interval is { } interval)
        {
            TimeGrid.Check(interval);
        }
    }

    private protected override void Process(Tape tape) => _days.AddRange(tape.BySymbolAndDay());

    private protected override void Finish()
    {
        var estimator = new CovarianceEstimator(Method, Interval, MaximumLead);
        bool hasPairs = false;
        foreach (IGrouping<DateTime?, Series> day in _days.GroupBy(day => day.Date).OrderBy(day => day.Key))
        {
            List<(PairMember Symbol, PairMember Reference)> pairs = PairMember.Pairs(day, Reference);
            hasPairs |= pairs.Count > 0;
            WriteEach(Compute(
                "Measuring covariance", pairs, pair => estimator.Measure(pair.Symbol, pair.Reference, Cancellation)));
        }

        if (!hasPairs && _days.Count > 0)
        {
            WriteWarning(Reference is null
                ? "No two symbols trade on the same day, so there is no pair. Pipe in the trades of all at once."
                : $"There is no day on which both '{Reference}' and another symbol trade, so there is no pair.");
        }
    }
}
