using MarketMicro.Files;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "RollSpread")]
[OutputType(typeof(RollSpread))]
public sealed class MeasureRollSpreadCommand : SessionCmdlet
{
    private static readonly SigningSettings Defaults = new();

    private TapeSigner? _signer;

    [Parameter(Position = 0)]
    public SpreadMethod Method { get; set; } = SpreadMethod.Auto;

    [Parameter]
    [Duration(AllowZero = true)]
    [OnlyWith(nameof(Method), SpreadMethod.Approximation)]
    public TimeSpan Interval { get; set; } = Defaults.Interval;

    [Parameter]
    [ValidateRange(10, int.MaxValue)]
    [OnlyWith(nameof(Method), SpreadMethod.Gibbs)]
    public int Sweeps { get; set; } = Defaults.Sweeps;

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    [Parameter]
    [ValidateNotNullOrEmpty]
    [OnlyWith(nameof(Method), SpreadMethod.Auto)]
    public string? Model { get; set; }

    private protected override Needs Needs { get; } = new(Field.Price);

    private protected override void Prepare() => _signer = new TapeSigner(
        SignMethod.Auto, Defaults with { Weights = Model is null ? null : SignModelFile.Load(FullPath(Model)) });

    private protected override void Process(Tape tape)
    {
        List<Series> days = tape.BySymbolAndDay();
        WriteEach(Method == SpreadMethod.Auto ? MeasureFromSigns(days) : FitRollModel(days));
    }

    private RollSpread[] MeasureFromSigns(List<Series> days)
    {
        SignedTrades[] signed = Compute("Signing trades", () => _signer!.Sign(days, Cancellation));
        return Compute(
            "Measuring spreads", days.Zip(signed).ToList(), day => EffectiveSpread.Measure(day.First, day.Second));
    }

    private RollSpread[] FitRollModel(List<Series> days)
    {
        var settings = new SigningSettings { Interval = Interval, Sweeps = Sweeps, Seed = Seed };
        return Compute(
            "Fitting the Roll model", days, day => SpreadEstimator.Measure(day, Method, settings, Cancellation));
    }
}
