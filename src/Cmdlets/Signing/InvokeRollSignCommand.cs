using MarketMicro.Files;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsLifecycle.Invoke, "RollSign")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class InvokeRollSignCommand : SessionCmdlet
{
    private static readonly SigningSettings Defaults = new();

    private readonly StatusTally _statuses = new(byDay: true);
    private TapeSigner? _signer;

    [Parameter(Position = 0)]
    public SignMethod Method { get; set; } = SignMethod.Auto;

    [Parameter]
    [Duration(AllowZero = true)]
    [OnlyWith(nameof(Method), SignMethod.Approximation)]
    public TimeSpan Interval { get; set; } = Defaults.Interval;

    [Parameter]
    [ValidateRange(10, int.MaxValue)]
    [OnlyWith(nameof(Method), SignMethod.Gibbs)]
    public int Sweeps { get; set; } = Defaults.Sweeps;

    [Parameter]
    public int Seed { get; set; } = Defaults.Seed;

    [Parameter]
    [OnlyWith(
        nameof(Method), SignMethod.Auto, SignMethod.Flow, SignMethod.RegimeSwitching, SignMethod.Approximation,
        SignMethod.Tick)]
    public SwitchParameter Causal { get; set; }

    [Parameter]
    [OnlyWith(nameof(Method), SignMethod.RegimeSwitching)]
    public SwitchParameter Filtered { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [OnlyWith(nameof(Method), SignMethod.Auto)]
    public string? Model { get; set; }

    private protected override Needs Needs { get; } = new(Field.Price);

    private protected override void Prepare() => _signer = new TapeSigner(Method, new SigningSettings
    {
        Interval = Interval,
        Sweeps = Sweeps,
        Seed = Seed,
        Causal = Causal,
        Filtered = Filtered,
        Weights = Model is null ? null : SignModelFile.Load(FullPath(Model)),
    });

    private protected override void Process(Tape tape)
    {
        List<Series> days = tape.BySymbolAndDay();
        SignedTrades[] signed = Compute("Signing trades", () => _signer!.Sign(days, Cancellation));
        _statuses.Add(days, signed.Select(day => day.Status));
        WriteRows(Signer.Annotate(tape, days, signed));
    }

    private protected override void Finish() => _statuses.Warn(this);
}
