using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Find, "PriceJump")]
[OutputType(typeof(PriceJump), typeof(Trade), typeof(Tape))]
public sealed class FindPriceJumpCommand : SessionCmdlet
{
    [Parameter]
    [ValidateRange(JumpSettings.LeastSignificance, JumpSettings.GreatestSignificance)]
    public double Significance { get; set; } = JumpSettings.DefaultSignificance;

    [Parameter]
    public TailMethod Tail { get; set; } = TailMethod.Auto;

    [Parameter]
    [ValidateRange(JumpSettings.FewestParticles, JumpSettings.MostParticles)]
    public int Particles { get; set; } = JumpSettings.DefaultParticles;

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    [Parameter]
    public SwitchParameter PerTrade { get; set; }

    private protected override Needs Needs { get; } =
        new(Field.Price) { Optional = [Field.Size, Field.Sign, Field.Bid, Field.Ask] };

    private protected override Reach Scope => PerTrade ? Reach.AllColumns : Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => JumpFinder.WithKnownSigns(tape, Cancellation));
        WriteVerbose(
            !signed.Has(Field.Sign) ? "There are neither signs nor quotes, so the model has no order flow."
            : signed.Signs(Field.Sign) == tape.Signs(Field.Sign) ? "Order flow comes from Sign."
            : "Order flow comes from Bid and Ask, by the Lee-Ready rule.");

        var settings = new JumpSettings(Significance) { Tail = Tail, Particles = Particles, Seed = Seed };
        VerdictColumns? columns = PerTrade ? new VerdictColumns(tape.Count) : null;
        List<Series> symbols = signed.BySymbol();
        (List<PriceJump> Jumps, string Status)[] found =
            Compute("Finding jumps", symbols, symbol => JumpFinder.Find(symbol, settings, columns, Cancellation));

        var statuses = new StatusTally();
        statuses.Add(symbols, found.Select(symbol => symbol.Status));
        statuses.Warn(this);
        if (columns is null)
        {
            WriteEach(found.SelectMany(symbol => symbol.Jumps));
        }
        else
        {
            WriteRows(columns.Annotate(tape));
        }
    }
}
