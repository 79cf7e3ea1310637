using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "PriceImpact")]
[OutputType(typeof(PriceImpact))]
public sealed class MeasurePriceImpactCommand : SessionCmdlet
{
    private const string GuessedSigns =
        $"The trades are signed from their prices, which biases the impact. {SignOrigins.Cure}";

    private readonly StatusTally _signs = new();

    [Parameter(Position = 0)]
    public ImpactMethod Method { get; set; } = ImpactMethod.Auto;

    [Parameter]
    [ValidateRange(1e-6, 1e6)]
    public double SizeMultiple { get; set; } = ImpactEstimator.DefaultSizeMultiple;

    [Parameter]
    [ValidateRange(JumpSettings.LeastSignificance, JumpSettings.GreatestSignificance)]
    [OnlyWith(nameof(Method), ImpactMethod.Auto, ImpactMethod.Particle)]
    public double Significance { get; set; } = JumpSettings.DefaultSignificance;

    [Parameter]
    [OnlyWith(nameof(Method), ImpactMethod.Auto, ImpactMethod.Particle)]
    public TailMethod Tail { get; set; } = TailMethod.Auto;

    [Parameter]
    [ValidateRange(JumpSettings.FewestParticles, JumpSettings.MostParticles)]
    [OnlyWith(nameof(Method), ImpactMethod.Auto, ImpactMethod.Particle)]
    public int Particles { get; set; } = JumpSettings.DefaultParticles;

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    private protected override Needs Needs { get; } = new(Field.Price) { Optional = [Field.Size, Field.Sign] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation, Signer.Guess));
        WriteVerbose(SignOrigins.Describe(signed));
        List<Series> symbols = signed.BySymbol();
        _signs.Add(symbols, symbols.Select(symbol => symbol.HasGuessedSigns() ? GuessedSigns : Statuses.Ok));

        var settings = new JumpSettings(Significance) { Tail = Tail, Particles = Particles, Seed = Seed };
        bool namesPapersTail = Tail != TailMethod.Auto && !IsGiven(nameof(Method));
        ImpactMethod method = namesPapersTail ? ImpactMethod.Particle : Method;
        WriteEach(Compute(
            "Measuring price impact",
            symbols,
            symbol => ImpactEstimator.Measure(symbol, method, SizeMultiple, settings, Cancellation)));
    }

    private protected override void Finish() => _signs.Warn(this);
}
