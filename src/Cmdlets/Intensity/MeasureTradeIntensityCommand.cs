using MarketMicro.Files;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "TradeIntensity")]
[OutputType(typeof(TradeIntensity), typeof(Trade), typeof(Tape))]
public sealed class MeasureTradeIntensityCommand : TapeCmdlet
{
    private const string Activity = "Fitting trading intensity";

    private TradingHours _hours;

    [Parameter]
    [ValidateRange(0.01, 1)]
    public double? Omega { get; set; }

    [Parameter]
    public SwitchParameter EstimatePrior { get; set; }

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionStart { get; set; }

    [Parameter]
    [TimeOfDay]
    public TimeSpan? SessionEnd { get; set; }

    [Parameter]
    public SwitchParameter Continuous { get; set; }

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

    private protected override Needs Needs { get; } = new(Field.Time);

    private protected override Reach Scope => PerTrade ? Reach.AllColumns : Reach.AllFields;

    private protected override void Prepare()
    {
        _hours = TradingHours.From(SessionStart, SessionEnd, Continuous) with { Resolution = Resolution };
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
            EstimatePrior = EstimatePrior,
            AdjustTimeOfDay = AdjustTimeOfDay,
            Elapsed = Elapsed,
            Significance = Significance,
        };
        TradingClock clock = TradingClock.Of(tape, _hours);
        List<Series> symbols = tape.BySymbol();
        if (!PerTrade)
        {
            TradeIntensity[] results = Compute(Activity, symbols, trades => Fit(trades).Summarize());
            WriteEach(results);
            if (Omega is null && !IsGiven(nameof(Resolution)))
            {
                FineStamps.Warn(this, results.Select(result => (result.Omega, result.Time?.Ticks)));
            }

            return;
        }

        var columns = new IntensityColumns(tape);
        var statuses = new StatusTally();
        statuses.Add(symbols, Compute(Activity, symbols, trades => Fit(trades).Annotate(columns)));
        WriteRows(columns.ToTape());
        statuses.Warn(this);

        IntensityModel Fit(Series trades) => new(trades, clock, settings, Cancellation);
    }
}
