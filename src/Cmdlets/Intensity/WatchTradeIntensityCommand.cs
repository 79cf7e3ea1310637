using MarketMicro.Files;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Cmdlets;

[Cmdlet(VerbsCommon.Watch, "TradeIntensity", SupportsShouldProcess = true)]
[OutputType(typeof(IntensityAlert))]
public sealed class WatchTradeIntensityCommand : StreamingCmdlet
{
    private static readonly WatchSettings Defaults = new();

    private IntensityWatcher _watcher = null!;
    private Watchers _watchers = null!;
    private Checkpoints? _checkpoints;
    private bool _isDelivering;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? StatePath { get; set; }

    [Parameter]
    [IsoDate]
    public DateTime? AsOf { get; set; }

    [Parameter]
    [ValidateRange(1e-15, 0.1)]
    public double Significance { get; set; } = Defaults.Significance;

    [Parameter]
    [ValidateRange(2, 1000)]
    public int BurstLength { get; set; } = Defaults.BurstLength;

    [Parameter]
    [ValidateRange(0.01, 1)]
    public double? Omega { get; set; }

    [Parameter]
    [Duration(AllowZero = true)]
    public TimeSpan Resolution { get; set; }

    [Parameter]
    public WatchMethod Method { get; set; }

    [Parameter]
    [CalendarDays]
    [ValidateNotNullOrEmpty]
    public string[]? TradingDay { get; set; }

    [Parameter]
    [CalendarDays]
    public string[]? Holiday { get; set; }

    /// <summary>An omega that is given asks for the model.</summary>
    private WatchMethod ChosenMethod => Omega is null || IsGiven(nameof(Method)) ? Method : WatchMethod.Model;

    private protected override void Prepare()
    {
        // The hours of an earlier command play no part: a state goes with its own command line.
        TradingHours hours = Stated with
        {
            Resolution = Resolution,
            Breaks = StatedBreaks is { Pauses.Count: > 0 } breaks ? breaks : null,
        };
        string? path = StatePath is null ? null : FullPath(StatePath);
        WatchFile? file = path is null ? null : new WatchFile(path);
        if (file is not null && ShouldProcess(path, "Save the state"))
        {
            _checkpoints = new Checkpoints(file, WriteWarning);
        }

        WriteVerbose($"Trading hours: {hours}.");
        WatchState state = file?.Load(hours, Omega) ?? new WatchState(hours, Omega);
        _watcher = Watch(state);
        bool watchesAll = file is not null || IsPooled;
        _watchers = new Watchers(_watcher, watchesAll ? null : () => Watch(new WatchState(hours, Omega)));
    }

    private protected override void Process(Tape tape, int? row)
    {
        if ((StatePath is not null || AsOf is not null) && tape.Times!.Values[row ?? 0] < TimeSpan.TicksPerDay)
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                "The times have no date, and -StatePath and -AsOf need one. Add a Date column to the rows.");
        }

        IntensityWatcher watcher = _watchers.Of(tape);
        bool wasInOrder = watcher.Late == 0;
        foreach (IntensityAlert alert in row is null ? watcher.Observe(tape, Cancellation)
            : watcher.Observe(tape, row.Value) is { } one ? [one]
            : [])
        {
            _isDelivering = true;
            WriteObject(alert);
            _isDelivering = false;
        }

        if (wasInOrder && watcher.Late > 0)
        {
            WriteWarning(WatchNotes.LateTrades);
        }

        _checkpoints?.SaveIfDue(_watcher);
    }

    private protected override void Conclude()
    {
        if (AsOf is { } moment)
        {
            if (_watchers.All.All(watcher => watcher.IsPresumedHoliday(moment)))
            {
                WriteWarning(WatchNotes.PresumedHoliday);
            }

            _isDelivering = true;
            WriteEach(_watchers.All.SelectMany(watcher => watcher.SilentAt(moment)));
            _isDelivering = false;
        }

        _checkpoints?.Save(_watcher);
        WatchNotes.WarnOfLunch(this, _watchers);
        if (Method == WatchMethod.Model && Omega is null && !IsGiven(nameof(Resolution)))
        {
            WatchNotes.WarnOfFineStamps(this, _watchers);
        }

        WatchNotes.WriteTotals(this, _watchers);
        WatchNotes.WriteInstruments(this, _watchers, IsPooled);
    }

    /// <summary>Ctrl+C is how a live watch ends. But an alert that may not have arrived must be raised again.</summary>
    private protected override void Release()
    {
        using (_checkpoints)
        {
            if (Cancellation.IsCancellationRequested && !_isDelivering)
            {
                _checkpoints?.SaveIfPossible(_watcher);
            }
        }

        _checkpoints = null;
    }

    private IntensityWatcher Watch(WatchState state)
    {
        state.Zone = Options.Zone ?? state.Zone;
        return new IntensityWatcher(state, new WatchSettings
        {
            Method = ChosenMethod,
            Significance = Significance,
            BurstLength = BurstLength,
            Zone = Options.Zone,
            Calendar = TradingCalendar.From(TradingDay, Holiday, Continuous),
            GuessesLunch = Break is null,
        });
    }
}
