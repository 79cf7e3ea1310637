using MarketMicro.Files;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "TradeIntensity")]
[OutputType(typeof(TradeIntensity), typeof(Trade), typeof(Tape))]
public sealed class MeasureTradeIntensityCommand : SessionCmdlet
{
    private const string Activity = "Fitting trading intensity";

    private readonly StatusTally _statuses = new();

    [Parameter]
    [ValidateRange(0.01, 1)]
    public double? Omega { get; set; }

    [Parameter]
    public SwitchParameter EstimatePrior { get; set; }

    [Parameter]
    [Duration(AllowZero = true)]
    public TimeSpan Resolution { get; set; }

    [Parameter]
    public SwitchParameter AdjustTimeOfDay { get; set; }

    [Parameter]
    [Duration(AllowZero = true)]
    public TimeSpan Elapsed { get; set; }

    [Parameter]
    [ValidateRange(1e-12, 0.5)]
    public double Significance { get; set; } = new IntensitySettings().Significance;

    [Parameter]
    public SwitchParameter PerTrade { get; set; }

    private protected override Needs Needs { get; } =
        new(Field.Time) { Optional = [Field.Price, Field.Sign, Field.Buyer, Field.Seller] };

    private protected override Reach Scope => PerTrade ? Reach.AllColumns : Reach.AllFields;

    private protected override bool TakesEveryRow => true;

    private protected override void Prepare()
    {
        // Hours that contradict each other are refused before any input is read.
        _ = Stated;
        if (PerTrade && IsGiven(nameof(Elapsed)))
        {
            throw Errors.InvalidParameter("-Elapsed is the wait after the last trade, so it cannot go with -PerTrade.");
        }
    }

    private protected override void Process(Tape tape)
    {
        var settings = new IntensitySettings
        {
            Omega = Omega,
            AsPrinted = IsGiven(nameof(Resolution)),
            EstimatePrior = EstimatePrior,
            AdjustTimeOfDay = AdjustTimeOfDay,
            Elapsed = Elapsed,
            Significance = Significance,
        };
        TradingClock clock = TradingClock.Of(tape, FindHours(tape).Hours with { Resolution = Resolution });
        List<Series> symbols = tape.BySymbol();
        if (!PerTrade)
        {
            WriteEach(Compute(Activity, symbols, trades => Fit(trades).Summarize()));
            return;
        }

        var columns = new IntensityColumns(tape);
        _statuses.Add(symbols, Compute(Activity, symbols, trades => Fit(trades).Annotate(columns)));
        WriteRows(columns.ToTape());

        IntensityModel Fit(Series trades) => new(trades, clock, settings, Cancellation);
    }

    private protected override void Finish() => _statuses.Warn(this);
}
