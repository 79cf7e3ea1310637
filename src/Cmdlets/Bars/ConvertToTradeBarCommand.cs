using MarketMicro.Bars;
using MarketMicro.Files;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsData.ConvertTo, "TradeBar")]
[OutputType(typeof(Trade), typeof(Tape))]
public sealed class ConvertToTradeBarCommand : QuotesCmdlet
{
    private IBarMaker? _maker;
    private bool _hasBars;

    [Parameter(Position = 0)]
    [Duration]
    public TimeSpan Interval { get; set; } = TimeSpan.FromMinutes(5);

    [Parameter]
    public SwitchParameter Fill { get; set; }

    [Parameter]
    [ValidateRange(1e-18, 1e30)]
    public double? Volume { get; set; }

    [Parameter]
    [ValidateRange(1e-18, 1e30)]
    public double? Value { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Count { get; set; }

    [Parameter]
    [ValidateRange(1e-18, 1e30)]
    public double? Imbalance { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? PerDay { get; set; }

    [Parameter]
    public BarMeasure By { get; set; } = BarMeasure.Volume;

    [Parameter]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    public SwitchParameter AsTape { get; set; }

    private protected override Needs Needs =>
        new(Measure is null or BarMeasure.Count ? [Field.Time, Field.Price] : [Field.Time, Field.Price, Field.Size])
        {
            Optional = [Field.Size, Field.Sign, Field.BidSize, Field.AskSize],
            AnyPrice = true,
        };

    private protected override Reach Scope => Continuous ? Reach.AllFields : Reach.WholeDays;

    private protected override bool TakesEveryRow => false;

    /// <summary>That of threshold bars, and null for time bars.</summary>
    private BarMeasure? Measure => PerDay is not null
        ? By
        : Enum.GetValues<BarMeasure>().Cast<BarMeasure?>().FirstOrDefault(measure => IsGiven($"{measure}"));

    private protected override void Prepare()
    {
        string[] sizes = [nameof(Interval), .. Enum.GetNames<BarMeasure>(), nameof(PerDay)];
        string? conflict =
            Array.FindAll(sizes, IsGiven) is [var one, var other, ..] ? $"Give -{one} or -{other}, not both."
            : Fill && Measure is not null ? "-Fill goes with -Interval: only bars of time can be empty."
            : IsGiven(nameof(By)) && PerDay is null ? $"-By goes with -PerDay. For bars of one size, use -{By}."
            : null;
        if (conflict is not null)
        {
            throw Errors.InvalidParameter(conflict);
        }

        _maker = Measure is { } measure
            ? new ThresholdBars(measure, Volume ?? Value ?? Imbalance ?? Count, PerDay ?? 0)
            : new TimeBars(TimeGrid.Check(Interval), Fill);
        ReadOptionalQuotes(Quote);
    }

    private protected override void Process(Tape tape)
    {
        Tape trades = Fill ? FindHours(tape) : tape;
        trades = HasQuotes ? WithQuotes(trades) : trades;
        Tape bars = Compute("Making bars", () =>
        {
            BarDay[] days = BarDay.Of(trades, Book, Lag, Cancellation);
            return BarTape.Of(days, _maker!.Make(days, Cancellation));
        });
        _hasBars |= bars.Count > 0;
        WriteEach<object>(AsTape && bars.Count > 0 ? [bars] : bars.GetRows());
    }

    private protected override void Finish()
    {
        base.Finish();
        if (_maker is not ThresholdBars bars)
        {
            return;
        }

        if (bars.SizingTrades > 0)
        {
            WriteWarning($"Each symbol's first day only sizes later bars, so {bars.SizingTrades} trades are in none.");
        }

        if (bars.HasRestarted)
        {
            WriteWarning("A day came after a later one, so its bars start afresh. Give the files in order of time.");
        }

        WriteVerbose($"{bars.UnfinishedTrades} trades are in unfinished last bars, which are left out.");
        if (!_hasBars && bars.UnfinishedTrades > 0)
        {
            WriteWarning($"There are no bars: all {bars.UnfinishedTrades} trades do not fill one. Make them smaller.");
        }
    }
}
