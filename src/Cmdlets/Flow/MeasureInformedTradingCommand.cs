using System.Collections;
using MarketMicro.Files;
using MarketMicro.Information;
using MarketMicro.Signing;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "InformedTrading")]
[OutputType(typeof(InformedTrading), typeof(VpinBucket))]
public sealed class MeasureInformedTradingCommand : SessionCmdlet
{
    private const string Activity = "Measuring informed trading";

    private static readonly VpinEstimator Defaults = new();
    private static readonly string[] CountColumns = [nameof(DayCount.Buys), nameof(DayCount.Sells)];

    private readonly DailyLedger<DayCount> _days = new();

    // The first input tells whether it holds daily counts or trades.
    private bool? _hasCounts;

    [Parameter(Position = 0)]
    public InformedTradingMethod Method { get; set; }

    [Parameter]
    [Duration]
    [OnlyWith(nameof(Method), InformedTradingMethod.Vpin)]
    public TimeSpan Interval { get; set; } = Defaults.Interval;

    [Parameter]
    [ValidateRange(1, 10_000)]
    [OnlyWith(nameof(Method), InformedTradingMethod.Vpin)]
    public int BucketsPerDay { get; set; } = Defaults.BucketsPerDay;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    [OnlyWith(nameof(Method), InformedTradingMethod.Vpin)]
    public int Window { get; set; } = Defaults.Window;

    private protected override Needs Needs =>
        IsVpin ? new(Field.Time, Field.Price, Field.Size)
        : _hasCounts == true ? new() { Numbers = CountColumns }
        : new(Field.Time, Field.Price) { Optional = [Field.Size, Field.Sign] };

    private protected override Reach Scope => IsVpin ? Reach.AllFields : Reach.WholeDays;

    private bool IsVpin => Method == InformedTradingMethod.Vpin;

    private protected override void Prepare() => TimeGrid.Check(Interval);

    private protected override void AddRow(PSObject row)
    {
        _hasCounts ??= NameCounts(
            row.BaseObject is IDictionary cells ? cells.Keys.OfType<string>() : ResultShapes.Names(row));
        base.AddRow(row);
    }

    private protected override void AddTape(Tape tape)
    {
        _hasCounts ??= NameCounts(tape.Columns);
        base.AddTape(tape);
    }

    private protected override void Process(Tape tape)
    {
        if (IsVpin)
        {
            var vpin = new VpinEstimator { Interval = Interval, BucketsPerDay = BucketsPerDay, Window = Window };
            WriteEach(Compute(Activity, tape.BySymbol(), vpin.Measure).SelectMany(buckets => buckets));
        }
        else if (_hasCounts == true)
        {
            tape.BySymbol().ForEach(symbol => DayCount.Read(symbol).ForEach(day => _days.Add(symbol, day)));
        }
        else
        {
            Tape signed = Compute("Signing trades", () => BestSigns.Of(tape, Cancellation, Signer.Guess));
            WriteVerbose(SignOrigins.Describe(signed));
            signed.BySymbolAndDay().ForEach(day => _days.Add(day, DayCount.Of(day)));
        }
    }

    private protected override void Finish() => WriteEach(Compute(
        Activity,
        _days.Accounts,
        one => PinEstimator.Measure(one.Days, Cancellation) with { Source = one.Source, Symbol = one.Symbol }));

    private static bool NameCounts(IEnumerable<string> columns) =>
        columns.Intersect(CountColumns, StringComparer.OrdinalIgnoreCase).Any();
}
