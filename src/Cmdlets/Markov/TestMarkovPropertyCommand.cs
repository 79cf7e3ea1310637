using MarketMicro.Files;
using MarketMicro.Markov;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Test, "MarkovProperty")]
[OutputType(typeof(MarkovTest))]
public sealed class TestMarkovPropertyCommand : SpreadCmdlet
{
    private static readonly MarkovSettings Defaults = new();

    [Parameter(Position = 0)]
    public MarkovMethod Method { get; set; } = Defaults.Method;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateRange(1, int.MaxValue)]
    public int[] Lag { get; set; } = [1];

    [Parameter]
    [ValidateRange(1e-12, 0.5)]
    public double Significance { get; set; } = Defaults.Significance;

    [Parameter]
    public SwitchParameter Unadjusted { get; set; }

    [Parameter]
    [ValidateRange(1, 10_000_000)]
    [OnlyWith(nameof(Method), MarkovMethod.Permutation, MarkovMethod.Bootstrap)]
    public int? Replicates { get; set; }

    [Parameter]
    [ValidateRange(30, int.MaxValue)]
    [OnlyWith(nameof(Method), MarkovMethod.Bootstrap)]
    public int SampleSize { get; set; } = Defaults.SampleSize;

    [Parameter]
    [ValidateRange(0.01, 100)]
    [OnlyWith(nameof(Method), MarkovMethod.Asymptotic, MarkovMethod.Bootstrap)]
    public double BandwidthFactor { get; set; } = Defaults.BandwidthFactor;

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    private protected override Needs Needs => TakesDurations
        ? new(Field.Time) { Numbers = [nameof(SpreadDuration.Spread), nameof(SpreadDuration.Duration)] }
        : base.Needs;

    /// <summary>Rows of Get-SpreadDuration are known by a column, which survives jobs and CSV files.</summary>
    private bool TakesDurations => Property is null && InputObject is { } input
        && (RowGatherer.Items(input)?.FirstOrDefault() ?? input).Properties[nameof(SpreadDuration.AdjustedDuration)]
            is not null;

    private protected override void Process(Tape tape)
    {
        if (TakesDurations && IsGiven(nameof(Threshold)))
        {
            throw Errors.InvalidParameter("The input is already durations. Give -Threshold to Get-SpreadDuration.");
        }

        var settings = new MarkovSettings
        {
            Method = Method,
            Significance = Significance,
            Unadjusted = Unadjusted,
            Replicates = Replicates,
            SampleSize = SampleSize,
            BandwidthFactor = BandwidthFactor,
            Seed = Seed,
        };
        Spells[] symbols = Compute<Series, Spells>(
            "Sampling spreads",
            tape.BySymbol(),
            TakesDurations ? Sampling(tape).Restore : Sampling(FindHours(tape)).Sample);
        WriteEach(Compute(
            "Testing the Markov property",
            symbols.SelectMany(_ => Lag, (spells, lag) => (Spells: spells, Lag: lag)).ToList(),
            one => MarkovTester.Test(one.Spells, one.Lag, settings, Cancellation)));
    }
}
