using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Volatility;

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
    [OnlyWith(nameof(Method), JumpMethod.Order, JumpMethod.Trade)]
    public TailMethod Tail { get; set; } = TailMethod.Auto;

    [Parameter]
    [ValidateRange(JumpSettings.FewestParticles, JumpSettings.MostParticles)]
    [OnlyWith(nameof(Method), JumpMethod.Order, JumpMethod.Trade)]
    public int Particles { get; set; } = JumpSettings.DefaultParticles;

    [Parameter]
    public int Seed { get; set; } = RandomSource.DefaultSeed;

    [Parameter]
    public SwitchParameter PerTrade { get; set; }

    [Parameter]
    public JumpMethod Method { get; set; } = JumpMethod.Order;

    [Parameter]
    [Duration]
    [OnlyWith(nameof(Method), JumpMethod.LeeMykland)]
    public TimeSpan? Interval { get; set; }

    [Parameter]
    [ValidateRange(LeeMykland.ShortestWindow, int.MaxValue)]
    [OnlyWith(nameof(Method), JumpMethod.LeeMykland)]
    public int Window { get; set; } = LeeMykland.DefaultWindow;

    private protected override Needs Needs => field ??= Method == JumpMethod.LeeMykland
        ? new(Field.Time, Field.Price)
        : new(Field.Price) { Optional = [Field.Size, Field.Sign] };

    private protected override Reach Scope => PerTrade ? Reach.AllColumns : Reach.AllFields;

    private protected override void Prepare()
    {
        if (Interval is { } interval)
        {
            TimeGrid.Check(interval);
        }
    }

    private protected override void Process(Tape tape)
    {
        if (Method == JumpMethod.LeeMykland)
        {
            TestGrid(tape);
        }
        else
        {
            Filter(tape);
        }
    }

    private protected override void Finish()
    {
        _statuses.Warn(this);
        _signs.Warn(this);
    }

    private void Filter(Tape tape)
    {
        Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation));
        WriteVerbose(SignOrigins.Describe(signed));

        var settings = new JumpSettings(Significance) { Tail = Tail, Particles = Particles, Seed = Seed };
        bool namesPapersTail = Tail != TailMethod.Auto && !IsGiven(nameof(Method));
        JumpMethod method = namesPapersTail ? JumpMethod.Trade : Method;
        VerdictColumns? columns = PerTrade ? new VerdictColumns(tape.Count) : null;
        List<Series> symbols = signed.BySymbol();
        (List<PriceJump> Jumps, string Status)[] found = Compute(
            "Finding jumps", symbols, symbol => JumpFinder.Find(symbol, method, settings, columns, Cancellation));

        _signs.Add(symbols, symbols.Select(symbol => symbol.HasGuessedSigns() ? GuessedSigns : Statuses.Ok));
        Write(symbols, found, columns?.Annotate(tape));
    }

    private void TestGrid(Tape tape)
    {
        double significance = IsGiven(nameof(Significance)) ? Significance : LeeMykland.DefaultSignificance;
        var test = new LeeMykland(significance, Interval, Window);
        GridVerdictColumns? columns = PerTrade ? new GridVerdictColumns(tape.Count) : null;
        List<Series> symbols = tape.BySymbol();
        (List<PriceJump> Jumps, string Status)[] found =
            Compute("Finding jumps", symbols, symbol => test.Find(symbol, columns, Cancellation));
        Write(symbols, found, columns?.Annotate(tape));
    }

    private void Write(List<Series> symbols, (List<PriceJump> Jumps, string Status)[] found, Tape? annotated)
    {
        _statuses.Add(symbols, found.Select(symbol => symbol.Status));
        if (annotated is null)
        {
            WriteEach(found.SelectMany(symbol => symbol.Jumps));
        }
        else
        {
            WriteRows(annotated);
        }
    }
}
