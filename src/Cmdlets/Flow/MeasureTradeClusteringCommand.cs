using MarketMicro.Files;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "TradeClustering")]
[OutputType(typeof(TradeClustering))]
public sealed class MeasureTradeClusteringCommand : SessionCmdlet
{
    [Parameter(Position = 0)]
    public ClusteringMethod Method { get; set; }

    [Parameter]
    [OnlyWith(nameof(Method), ClusteringMethod.Acd)]
    public WaitDistribution Distribution { get; set; }

    [Parameter]
    public SwitchParameter AsPrinted { get; set; }

    [Parameter]
    [ValidateRange(1e-12, 0.5)]
    public double Significance { get; set; } = ClusteringEstimator.DefaultSignificance;

    private protected override Needs Needs { get; } =
        new(Field.Time) { Optional = [Field.Price, Field.Sign, Field.Buyer, Field.Seller] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        var estimator = new ClusteringEstimator(Method)
        {
            Distribution = Distribution,
            AsPrinted = AsPrinted,
            Significance = Significance,
        };
        WriteEach(Compute(
            "Fitting trade clustering", FindHours(tape).BySymbol(), trades => estimator.Measure(trades, Cancellation)));
    }
}
