using MarketMicro.Bars;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "BarSpread")]
[OutputType(typeof(BarSpread))]
public sealed class MeasureBarSpreadCommand : SessionCmdlet
{
    [Parameter(Position = 0)]
    public BarSpreadMethod Method { get; set; } = BarSpreadMethod.Edge;

    [Parameter]
    [ValidateRange(BarSpreadEstimator.FewestBars, int.MaxValue)]
    public int? Window { get; set; }

    private protected override Needs Needs { get; } = new();

    private protected override Reach Scope => Reach.AllColumns;

    private protected override void Process(Tape tape)
    {
        var log = new ReadLog();
        Tape bars = Compute(
            "Reading bars", () => BarColumns.Read(tape, BarSpreadEstimator.Needs(Method), Options, log, Cancellation));
        Report(log);
        WriteEach(Compute("Measuring spreads", bars.BySymbol(), Measure).SelectMany(results => results));
    }

    private List<BarSpread> Measure(Series symbol)
    {
        var estimator = new BarSpreadEstimator(symbol, Method);
        return Window is { } window ? estimator.Rolling(window, Cancellation) : [estimator.Whole()];
    }
}
