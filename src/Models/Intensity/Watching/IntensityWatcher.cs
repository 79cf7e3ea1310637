using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>
/// The monitor that Tomasson's conclusion proposes. It turns trades into each symbol's waits in trading time, has them
/// judged by the trades before them, and never looks ahead.
/// </summary>
internal sealed class IntensityWatcher(WatchState state, WatchSettings settings)
{
    private readonly SymbolJudge _judge = new(settings);
    private readonly Routine? _routine = settings.Method == WatchMethod.Auto ? new Routine(state) : null;
    private readonly DueDays? _dueDays = settings.Calendar is { } calendar ? new DueDays(state, calendar) : null;
    private readonly long _resumed = state.Symbols.Values.Select(watch => watch.Last).DefaultIfEmpty().Max();
    private SymbolWatch? _latest;
    private bool _overlaps;

    public WatchState State => state;

    /// <summary>The trades that moved their symbol on.</summary>
    public long Taken { get; private set; }

    /// <summary>The trades that an earlier run had seen.</summary>
    public long Repeated { get; private set; }

    /// <summary>The trades that were skipped because they came after a later one of their symbol.</summary>
    public long Late { get; private set; }

    public long InSession { get; private set; }

    public long OutsideSession { get; private set; }

    /// <summary>The hole that was taken for a lunch break, if any.</summary>
    public Session? Lunch { get; private set; }

    /// <summary>Takes a tape's trades in time order, as far as its alerts are enumerated.</summary>
    public IEnumerable<IntensityAlert> Observe(Tape tape, CancellationToken cancellation)
    {
        Series trades = tape.Only([Field.Time]).BySymbol()[0];
        Rows rows = Settle(tape);
        for (int i = 0; i < trades.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Observe(rows, trades.Row(i)) is { } alert)
            {
                yield return alert;
            }
        }
    }

    /// <summary>Takes one trade, and returns the alert that it raises, if any.</summary>
    public IntensityAlert? Observe(Tape tape, int row) => Observe(Settle(tape), row);

    /// <summary>Whether the moment lies in the hours of a day that only its lack of trades makes a holiday.</summary>
    public bool IsPresumedHoliday(DateTime moment) =>
        state.ToWallClock(state.ToTicks(moment)) is var wallClock && _dueDays is null
        && state.Symbols.Count > 0 && state.Clock.Hours.Contains(wallClock) && !state.Clock.HasTraded(wallClock);

    /// <summary>
    /// The symbols whose wait is already too long at a moment, in ordinal order. All that it changes is that they count
    /// as reported.
    /// </summary>
    public List<IntensityAlert> SilentAt(DateTime moment)
    {
        long now = state.ToTicks(moment);
        TradingClock clock = ClockAt(now);
        List<IntensityAlert> alerts = [];
        foreach (SymbolWatch watch in state.Symbols.Values.OrderBy(watch => watch.Symbol, StringComparer.Ordinal))
        {
            if (now > watch.Last && _judge.Silence(watch, Seconds(clock, watch, now)) is { } silence)
            {
                alerts.Add(Alert(watch, silence with { Kind = IntensityAlertKind.OngoingSilence }, now));
                watch.IsSilent = true;
            }
        }

        if (alerts.Count == 0 && _dueDays?.DeadDay(now, state.Symbols.Values.Any(_judge.CanJudge)) is { } dead)
        {
            alerts.Add(Alert(null, dead, now) with { IsRepeat = state.DeadSince == dead.Start });
            state.DeadSince = dead.Start;
        }

        return alerts;
    }

    private IntensityAlert? Observe(in Rows rows, int row)
    {
        long time = rows.Times[row];
        string? symbol = (string?)rows.Symbols?[row];
        long wallClock = state.ToWallClock(time);
        if (!state.Clock.Hours.Contains(wallClock))
        {
            OutsideSession++;
            return null;
        }

        InSession++;
        _overlaps |= time < _resumed;
        if (time != _latest?.Last)
        {
            _dueDays?.Open(state.Clock, state.Clock.Hours.Cycle.Open(wallClock));
            state.Clock.Observe(time, wallClock);
        }

        SymbolWatch? watch = _latest is not null && _latest.Symbol == symbol
            ? _latest
            : state.Symbols.GetValueOrDefault(symbol ?? "");
        if (watch is null)
        {
            _latest = new SymbolWatch(symbol, time, new FilterBank(state.Omegas)) { Source = rows.Source(row) };
            state.Symbols[symbol ?? ""] = _latest;
            Taken++;
            return null;
        }

        _latest = watch;
        watch.Source = time >= watch.Last ? rows.Source(row) : watch.Source;
        return IsNew(watch, time) ? Advance(watch, time, wallClock) : null;
    }

    /// <summary>
    /// Counts the trade as what it is. Runs may part within a stamp: one that reaches further back repeats the stamp's
    /// first trades, and one that begins there brings its others.
    /// </summary>
    private bool IsNew(SymbolWatch watch, long time)
    {
        bool isRepeated = time < watch.Resumed || (time == watch.Resumed && _overlaps && watch.ResumedTies-- > 0);
        if (isRepeated)
        {
            Repeated++;
            return false;
        }

        if (time < watch.Last)
        {
            Late++;
            return false;
        }

        Taken++;
        return true;
    }

    private IntensityAlert? Advance(SymbolWatch watch, long time, long wallClock)
    {
        bool isTie = time == watch.Last;
        double seconds = isTie ? 0 : WaitUntil(watch, time, wallClock);
        Finding? finding = seconds > 0 ? _judge.Learn(watch, time, seconds)
            : state.Clock.Hours.Resolution == default ? _judge.Count(watch, time, isTie)
            : null;
        bool isNews = finding is not null && IsNews(watch, finding, time);
        IntensityAlert? alert = isNews ? Alert(watch, finding!, time) : null;
        watch.Last = time;
        watch.Ties = isTie ? watch.Ties + 1 : 1;
        watch.IsSilent &= isTie;
        return alert;
    }

    /// <summary>The seconds of the wait that a trade ends, from which the symbol's pauses are learnt.</summary>
    private double WaitUntil(SymbolWatch watch, long time, long wallClock)
    {
        double seconds = Seconds(state.Clock, watch, time);
        if (seconds >= Routine.ShortestPause && settings.GuessesLunch && _routine?.Lunch(watch.Last, time) is { } lunch
            && !watch.Past.Pauses.Contains(lunch))
        {
            Lunch = lunch.ToSession();
            watch.Past.Pauses.Add(lunch);
            seconds = Seconds(state.Clock, watch, time);
        }

        Routine.Disprove(watch, wallClock);
        return seconds;
    }

    private double Seconds(TradingClock clock, SymbolWatch watch, long time)
    {
        double seconds = clock.Seconds(watch.Last, time) - (_dueDays?.ClosedSeconds(watch.Last, time) ?? 0);
        if (watch.Past.Pauses.Count > 0 && seconds >= Routine.ShortestPause / 2)
        {
            seconds -= _routine?.PausedSeconds(clock, watch, time) ?? 0;
        }

        // Less than a tick is what rounding leaves of a wait that lay wholly in a pause.
        return seconds * TimeSpan.TicksPerSecond < 0.5 ? 0 : seconds;
    }

    private bool IsNews(SymbolWatch watch, Finding finding, long time)
    {
        if (finding.Kind == IntensityAlertKind.Burst)
        {
            return _routine?.IsRush(watch, time) != true;
        }

        _routine?.Remember(watch, time, finding.Observed);
        return true;
    }

    /// <summary>A copy of the clock that has run up to a moment, whether or not anything has traded.</summary>
    private TradingClock ClockAt(long now)
    {
        long wallClock = state.ToWallClock(now);
        var clock = new TradingClock(state.Clock.Hours, state.Clock.Days) { Zone = state.ClockZone };
        if (clock.HasTraded(wallClock) && _routine?.HasClosed(wallClock) != true)
        {
            clock.Observe(now, wallClock);
        }

        _dueDays?.Open(clock, wallClock);
        return clock;
    }

    private IntensityAlert Alert(SymbolWatch? watch, Finding finding, long time) => new()
    {
        Symbol = watch?.Symbol,
        Source = watch?.Source,
        Time = state.ToTime(time),
        Kind = finding.Kind,
        Start = state.ToTime(finding.Start),
        Count = finding.Count,
        Observed = finding.Observed,
        Expected = finding.Expected,
        Probability = finding.Probability,
        IsRepeat = finding.Kind != IntensityAlertKind.Burst && watch?.IsSilent == true,
    };

    private Rows Settle(Tape tape)
    {
        bool isUtc = tape.Times!.IsUtc;
        if (state.Symbols.Count > 0 && isUtc != state.IsUtc)
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                $"The trades so far have {(isUtc ? "wall-clock" : "UTC")} times, but this one has "
                + $"{(isUtc ? "a UTC" : "a wall-clock")} time. Watch the two kinds with separate state files.");
        }

        state.IsUtc = isUtc;
        state.Zone = settings.Zone ?? tape.Zone ?? state.Zone;
        state.Clock.Zone = state.ClockZone;
        return new Rows(tape, tape.Times.Values, tape.Labels(Field.Symbol), tape.Marks.ContainsKey(Mark.Source));
    }

    /// <summary>A tape's columns, looked up once.</summary>
    private readonly record struct Rows(Tape Tape, long[] Times, LabelColumn? Symbols, bool HasSeveralFiles)
    {
        public string? Source(int row) => HasSeveralFiles ? Tape.SourceOf(row) : Tape.Source;
    }
}
