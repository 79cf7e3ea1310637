using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "FlowImpact")]
[OutputType(
    typeof(HasbrouckImpact), typeof(MrrImpact), typeof(GlostenHarrisImpact), typeof(KyleImpact), typeof(AmihudImpact))]
public sealed class MeasureFlowImpactCommand : SessionCmdlet
{
    private const string Activity = "Measuring the impact of order flow";

    private readonly DailyLedger<AmihudRatio.Day> _days = new();

    [Parameter(Position = 0)]
    public FlowImpactMethod Method { get; set; }

    [Parameter]
    [ValidateRange(1, 200)]
    [OnlyWith(nameof(Method), FlowImpactMethod.Hasbrouck)]
    public int? Lag { get; set; }

    [Parameter]
    [Duration]
    [OnlyWith(nameof(Method), FlowImpactMethod.Kyle)]
    public TimeSpan Interval { get; set; } = new FlowImpactEstimator().Interval;

    [Parameter]
    [OnlyWith(nameof(Method), FlowImpactMethod.Hasbrouck, FlowImpactMethod.Mrr, FlowImpactMethod.GlostenHarris)]
    public SwitchParameter AsPrinted { get; set; }

    private protected override Needs Needs => Method switch
    {
        FlowImpactMethod.Amihud => new(Field.Time, Field.Price, Field.Size),
        FlowImpactMethod.Kyle => new(Field.Time, Field.Price, Field.Size) { Optional = [Field.Sign] },
        FlowImpactMethod.GlostenHarris => new(Field.Price, Field.Size) { Optional = [Field.Sign] },
        _ => new(Field.Price) { Optional = [Field.Size, Field.Sign] },
    };

    private protected override Reach Scope => Method == FlowImpactMethod.Amihud ? Reach.WholeDays : Reach.AllFields;

    private protected override void Prepare() => TimeGrid.Check(Interval);

    private protected override void Process(Tape tape)
    {
        if (Method == FlowImpactMethod.Amihud)
        {
            tape.BySymbolAndDay().ForEach(day => _days.Add(day, AmihudRatio.Day.Of(day)));
            return;
        }

        Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation, Signer.Guess));
        WriteVerbose(SignOrigins.Describe(signed));
        var estimator = new FlowImpactEstimator(Method) { AsPrinted = AsPrinted, Lags = Lag, Interval = Interval };
        WriteEach(Compute(Activity, FindHours(signed).BySymbol(), estimator.Measure));
    }

    private protected override void Finish() => WriteEach(_days.Accounts.Select(
        symbol => AmihudRatio.Measure(symbol.Days) with { Source = symbol.Source, Symbol = symbol.Symbol }));
}
