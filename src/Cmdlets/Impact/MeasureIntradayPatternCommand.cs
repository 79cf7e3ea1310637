using MarketMicro.Files;
using MarketMicro.Impact;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "IntradayPattern")]
[OutputType(typeof(IntradayPattern))]
public sealed class MeasureIntradayPatternCommand : SessionCmdlet
{
    private const string Activity = "Measuring the intraday pattern";

    private readonly List<BinnedTrades> _pool = [];

    [Parameter(Position = 0)]
    [Duration]
    public TimeSpan Interval { get; set; } = PatternEstimator.DefaultInterval;

    [Parameter]
    public SwitchParameter Pooled { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price) { Optional = [Field.Size] };

    private protected override Reach Scope => Reach.AllFields;

    private protected override void Prepare()
    {
        if (Interval < TimeSpan.FromSeconds(10) || Interval > TimeSpan.FromHours(12))
        {
            throw Errors.InvalidParameter(
                $"-Interval must be from 10s to 12h, but it is {Interval}. "
                + "A number alone is seconds: write 5m for minutes.");
        }
    }

    private protected override void Process(Tape tape)
    {
        List<Series> symbols = FindHours(tape).BySymbol();
        if (Pooled)
        {
            _pool.AddRange(Compute(Activity, symbols, Bin));
        }
        else
        {
            WriteEach(Compute(Activity, symbols, one => PatternEstimator.Measure(one.Symbol, [Bin(one)], Cancellation))
                .SelectMany(bins => bins));
        }
    }

    private protected override void Finish()
    {
        if (_pool.Count > 0)
        {
            WriteEach(Compute(Activity, () => PatternEstimator.Measure(null, _pool, Cancellation)));
        }
    }

    private BinnedTrades Bin(Series symbol) => new(symbol, Interval, Cancellation);
}
