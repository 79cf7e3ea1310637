using MarketMicro.Files;
using MarketMicro.Surveillance;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Find, "MarketAnomaly")]
[OutputType(typeof(MarketAnomaly))]
public sealed class FindMarketAnomalyCommand : QuotesCmdlet
{
    private readonly List<(int Instrument, DayProfile Day)> _days = [];
    private MarketHistory _history = new();
    private TradingCalendar? _calendar;
    private HistoryFile? _file;
    private IDisposable? _lock;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? StatePath { get; set; }

    [Parameter]
    [ValidateRange(1e-15, 0.5)]
    public double Significance { get; set; } = AnomalyFinder.DefaultSignificance;

    [Parameter]
    public PSObject[]? Quote { get; set; }

    [Parameter]
    [CalendarDays]
    [ValidateNotNullOrEmpty]
    public string[]? TradingDay { get; set; }

    [Parameter]
    [CalendarDays]
    public string[]? Holiday { get; set; }

    [Parameter]
    [IsoDate]
    public DateTime? AsOf { get; set; }

    private protected override Needs Needs { get; } = new(Field.Time, Field.Price)
    {
        Optional = [Field.Size, Field.Sign, Field.Bid, Field.Ask, Field.Buyer, Field.Seller],
    };

    private protected override void Prepare()
    {
        _calendar = TradingCalendar.From(TradingDay, Holiday, Continuous);
        if (StatePath is not null)
        {
            _file = new HistoryFile(FullPath(StatePath), Stated, Options.Zone);
            _lock = _file.Lock();
            _history = Compute("Reading the history", _file.Load);
        }

        ReadOptionalQuotes(Quote);
    }

    private protected override void Process(Tape tape)
    {
        Tape trades = HasQuotes ? WithQuotes(tape) : tape;
        DayProfile[] days = Compute("Summing up days", () => DayProfiler.Of(trades, Cancellation));
        _days.AddRange(days.Select(day => (tape.Instrument, day)));
    }

    private protected override void Finish()
    {
        base.Finish();
        var finder = new AnomalyFinder(_history, Significance, _calendar);
        MarketAnomaly[] anomalies = Compute(
            "Comparing days", () => finder.Find([.. SymbolNames.Distinguish(_days, _history)], AsOf, Cancellation));
        Warn(finder);

        // A day is marked as read only once its findings are out, so a run that is cut short loses none.
        Deliver(anomalies);
        _file?.Save(_history);
    }

    private protected override void Release()
    {
        base.Release();
        _lock?.Dispose();
    }

    private void Deliver(MarketAnomaly[] anomalies)
    {
        try
        {
            WriteEach(anomalies);
        }
        catch (FlowControlException) when (_file is not null)
        {
            WriteWarning(
                "The history was not saved, because a later command stopped the pipeline before the last finding. "
                + "Give Select-Object -First its -Wait, or keep the findings in a variable.");
            throw;
        }
    }

    private void Warn(AnomalyFinder finder)
    {
        string lack = $"of {_days.Count} symbol-days have under {Baseline.Fewest} earlier days, which is too little "
            + "history. They were";
        (int Count, string Text)[] notes =
        [
            (finder.AmongPeers, $"{lack} compared with other symbols."),
            (finder.Unjudged, $"{lack} not judged: comparing symbols takes {DateJudge.FewestPeers} of them."),
            (finder.Repeated, "symbol-days were passed over: the history has them already, or has moved beyond them."),
            (finder.Partial, "symbol-days came in pieces, of which only the largest counts. Give each day whole."),
        ];
        foreach ((int count, string text) in notes.Where(note => note.Count > 0))
        {
            WriteWarning($"{count} {text}");
        }
    }
}
