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
    [Parameter(Position = 0)]
    public ImpactMethod Method { get; set; } = ImpactMethod.Particle;

    [Parameter]
    [ValidateRange(1e-6, 1e6)]
    public double SizeMultiple { get; set; } = ImpactEstimator.DefaultSizeMultiple;

    [Parameter]
    [ValidateRange(JumpSettings.LeastSignificance, JumpSettings.GreatestSignificance)]
    [OnlyWith(nameof(Method), ImpactMethod.Particle)]
    public double Significance { get; set; } = JumpSettings.DefaultSignificance;

    [Parameter]
    [OnlyWith(nameof(Method), ImpactMethod.Particle)]
    public TailMethod Tail { get; set; } = TailMethod.Auto;

    [Parameter]
    [ValidateRange(JumpSettings.FewestParticles, JumpSettings.MostParticles)]
    [OnlyWith(nameof(Method), ImpactMethod.Particle)]
    public int Particles { get; set; } = JumpSettings.DefaultParticles;

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    private protected override Needs Needs { get; } =
        new(Field.Price) { Optional = [Field.Size, Field.Sign, Field.Bid, Field.Ask] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => JumpFinder.WithKnownSigns(tape, Cancellation));
        if (!signed.Has(Field.Sign))
        {
            WriteWarning(
                "The trades have neither Sign nor quotes, so they are signed from their prices, which biases the "
                + "impact. Add quotes with Join-Quote, or name a column of signs with -Column @{ Sign = 'name' }.");
            signed = Compute("Signing trades", () => JumpFinder.WithSigns(tape, Signer.SignsOf(tape, Cancellation)));
        }

        var settings = new JumpSettings(Significance) { Tail = Tail, Particles = Particles, Seed = Seed };
        WriteEach(Compute(
            "Measuring price impact",
            signed.BySymbol(),
            symbol => ImpactEstimator.Measure(symbol, Method, SizeMultiple, settings, Cancellation)));
    }
}
