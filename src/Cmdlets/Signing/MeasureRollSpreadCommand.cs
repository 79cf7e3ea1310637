using MarketMicro.Files;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "RollSpread")]
[OutputType(typeof(RollSpread))]
public sealed class MeasureRollSpreadCommand : SessionCmdlet
{
    private static readonly SigningSettings Defaults = new();

    [Parameter(Position = 0)]
    public SpreadMethod Method { get; set; } = SpreadMethod.RegimeSwitching;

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

    private protected override Needs Needs { get; } = new(Field.Price);

    private protected override void Process(Tape tape)
    {
        var settings = new SigningSettings { Interval = Interval, Sweeps = Sweeps, Seed = Seed };
        WriteEach(Compute(
            "Fitting the Roll model",
            tape.BySymbolAndDay(),
            day => SpreadEstimator.Measure(day, Method, settings, Cancellation)));
    }
}
