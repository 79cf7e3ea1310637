using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Find, "PriceJump")]
[OutputType(typeof(PriceJump), typeof(Trade), typeof(Tape))]
public sealed class FindPriceJumpCommand : SessionCmdlet
{
    private const string GuessedSigns =
        $"The trades were signed from their prices, so their order flow can explain a jump away. {SignOrigins.Cure}";

    private readonly StatusTally _statuses = new();
    private readonly StatusTally _signs = new();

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

    [Parameter]
    public JumpMethod Method { get; set; } = JumpMethod.Order;

    private protected override Needs Needs { get; } = new(Field.Price) { Optional = [Field.Size, Field.Sign] };

    private protected override Reach Scope => PerTrade ? Reach.AllColumns : Reach.AllFields;

    private protected override void Process(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation));
        WriteVerbose(SignOrigins.Describe(signed));

        var settings = new JumpSettings(Significance) { Tail = Tail, Particles = Particles, Seed = Seed };
        bool namesPapersTail = Tail != TailMethod.Auto && !MyInvocation.BoundParameters.ContainsKey(nameof(Method));
        JumpMethod method = namesPapersTail ? JumpMethod.Trade : Method;
        VerdictColumns? columns = PerTrade ? new VerdictColumns(tape.Count) : null;
        List<Series> symbols = signed.BySymbol();
        (List<PriceJump> Jumps, string Status)[] found = Compute(
            "Finding jumps", symbols, symbol => JumpFinder.Find(symbol, method, settings, columns, Cancellation));

        _statuses.Add(symbols, found.Select(symbol => symbol.Status));
        _signs.Add(symbols, symbols.Select(symbol => symbol.HasGuessedSigns() ? GuessedSigns : Statuses.Ok));
        if (columns is null)
        {
            WriteEach(found.SelectMany(symbol => symbol.Jumps));
        }
        else
        {
            WriteRows(columns.Annotate(tape));
        }
    }

    private protected override void Finish()
    {
        _statuses.Warn(this);
        _signs.Warn(this);
    }
}
