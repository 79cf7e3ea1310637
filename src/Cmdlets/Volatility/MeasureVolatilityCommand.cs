using MarketMicro.Files;
using MarketMicro.Tapes;
using MarketMicro.Volatility;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "Volatility")]
[OutputType(typeof(DailyVolatility), typeof(VolatilitySignature), typeof(VolatilityForecast))]
public sealed class MeasureVolatilityCommand : SessionCmdlet
{
    private const string Activity = "Measuring volatility";

    private readonly List<((int, string?) Key, DailyVolatility Day)> _history = [];

    [Parameter(Position = 0)]
    [Duration]
    public TimeSpan? Interval { get; set; }

    [Parameter]
    [ValidateRange(1, 1_000_000)]
    public int? KernelLags { get; set; }

    [Parameter]
    public SwitchParameter FlatTop { get; set; }

    [Parameter]
    [ValidateRange(2, 1_000_000)]
    public int? SlowScale { get; set; }

    [Parameter]
    [ValidateRange(0.01, 100.0)]
    public double? WindowScale { get; set; }

    [Parameter]
    public SwitchParameter Signature { get; set; }

    [Parameter]
    public SwitchParameter Forecast { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price);

    private VolatilitySettings Settings => field ??= new()
    {
        Interval = Interval,
        KernelLags = KernelLags,
        FlatTop = FlatTop,
        SlowScale = SlowScale,
        WindowScale = WindowScale,
    };

    private protected override void Prepare()
    {
        if (Interval is { } interval)
        {
            TimeGrid.Check(interval);
        }

        if (Signature && (Forecast || Settings != new VolatilitySettings()))
        {
            throw Errors.InvalidParameter(
                "-Signature has intervals of its own, and goes with neither -Interval, -Forecast nor a bandwidth.");
        }

        if (Forecast && (Interval is not null || SlowScale is not null || WindowScale is not null))
        {
            throw Errors.InvalidParameter(
                "-Forecast rests on the kernel, which -Interval, -SlowScale and -WindowScale do not change.");
        }
    }

    private protected override void Process(Tape tape)
    {
        List<Series> days = tape.BySymbolAndDay();
        if (Signature)
        {
            WriteEach(Compute(Activity, days, day => VolatilityEstimator.Signature(day, Cancellation))
                .SelectMany(intervals => intervals));
            return;
        }

        DailyVolatility[] results =
            Compute(Activity, days, day => VolatilityEstimator.Measure(day, Settings, Cancellation));
        if (Forecast)
        {
            _history.AddRange(days.Select(day => day.Key).Zip(results));
        }
        else
        {
            WriteEach(results);
        }
    }

    private protected override void Finish() =>
        WriteEach(_history.GroupBy(one => one.Key, one => one.Day).Select(days => HarModel.Forecast([.. days])));
}
