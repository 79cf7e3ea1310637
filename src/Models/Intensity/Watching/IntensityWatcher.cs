using MarketMicro.Tapes;

namespace MarketMicro.Intensity;

/// <summary>
/// The monitor that Tomasson's conclusion proposes. It judges each wait by the trades before it, and never looks ahead.
/// </summary>
/// <param name="significance">The chance that a trade raises a false alert, half of it for each kind.</param>
/// <param name="givenZone">The exchange's zone, which overrules that of the state and those of the tapes.</param>
internal sealed class IntensityWatcher(
    WatchState state, double significance, int burstLength, TimeZoneInfo? givenZone = null)
{
    public const double DefaultSignificance = 1e-4;
    public const int DefaultBurstLength = 10;

    // Keeps the logarithm of a probability finite.
    private const double Impossible = 1e-300;

    private readonly BurstRule _bursts = new(burstLength, significance / 2);

    public WatchState State => state;

    /// <summary>The trades that moved their symbol on.</summary>
    public long Taken { get; private set; }

    /// <summary>The trades that an earlier run had seen.</summary>
    public long Repeated { get; private set; }

    /// <summary>The trades that were skipped because they came after a later one of their symbol.</summary>
    public long Late { get; private set; }

    public long InSession { get; private set; }

    public long OutsideSession { get; private set; }

    /// <summary>Takes a tape's trades in time order, as far as its alerts are enumerated.</summary>
    public IEnumerable<IntensityAlert> Observe(Tape tape, CancellationToken cancellation)
    {
        Series trades = tape.Only([Field.Time]).BySymbol()[0];
        for (int i = 0; i < trades.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Observe(tape, trades.Row(i)) is { } alert)
            {
                yield return alert;
            }
        }
    }

    /// <summary>Takes one trade, and returns the alert that it raises, if any.</summary>
    public IntensityAlert? Observe(Tape tape, int row)
    {
        TimeColumn times = tape.Times!;
        Settle(times.IsUtc, tape.Zone);
        long time = times.Values[row];
        long wallClock = state.ToWallClock(time);
        if (!state.Clock.Hours.Contains(wallClock))
        {
            OutsideSession++;
            return null;
        }

        InSession++;
        state.Clock.Observe(time, wallClock);
        string? symbol = (string?)tape.Labels(Field.Symbol)?[row];
        if (!state.Symbols.TryGetValue(symbol ?? "", out SymbolWatch? watch))
        {
            state.Symbols[symbol ?? ""] = new SymbolWatch(symbol, time, new FilterBank(state.Omegas));
            Taken++;
            return null;
        }

        watch.Source = time >= watch.Last ? tape.SourceOf(row) : watch.Source;
        if (time > watch.Last)
        {
            Taken++;
            return Advance(watch, time);
        }

        if (time <= watch.Resumed)
        {
            Repeated++;
        }
        else if (time < watch.Last)
        {
            Late++;
        }

        return null;
    }

    /// <summary>Whether the moment lies in the hours of a day on which no symbol has traded.</summary>
    public bool IsHoliday(DateTime moment) =>
        state.ToWallClock(state.ToTicks(moment)) is var wallClock
        && state.Symbols.Count > 0 && state.Clock.Hours.Contains(wallClock) && !state.Clock.HasTraded(wallClock);

    /// <summary>The symbols whose wait is already too long at a moment, in ordinal order. It changes nothing.</summary>
    public IEnumerable<IntensityAlert> SilentAt(DateTime moment)
    {
        long now = state.ToTicks(moment);

        // Without a session, a day that has opened is open until now, even if every symbol has stopped.
        var clock = new TradingClock(state.Clock.Hours, state.Clock.Days) { Zone = state.ClockZone };
        if (clock.HasTraded(state.ToWallClock(now)))
        {
            clock.Observe(now, state.ToWallClock(now));
        }

        return from watch in state.Symbols.Values.OrderBy(watch => watch.Symbol, StringComparer.Ordinal)
               where now > watch.Last && !watch.Filters.IsDiffuse
               let wait = new SymbolWatch.Wait(
                   watch.Last, clock.Seconds(watch.Last, now), 1 / watch.Filters.Intensity, 0)
               let survival = watch.Filters.Survival(wait.Seconds)
               where IsSilence(survival)
               select Alert(watch, IntensityAlertKind.OngoingSilence, now, [wait], survival);
    }

    private bool IsSilence(double survival) => survival < significance / 2;

    private IntensityAlert? Advance(SymbolWatch watch, long time)
    {
        long start = watch.Last;
        watch.Last = time;
        double seconds = state.Clock.Seconds(start, time);
        if (seconds == 0)
        {
            return null;
        }

        bool isFirst = watch.Filters.IsDiffuse;
        double expected = 1 / watch.Filters.Intensity;
        double survival = watch.Filters.Learn(seconds);
        var wait = new SymbolWatch.Wait(start, seconds, expected, -Math.Log(Math.Max(Impossible, survival)));
        bool burst = !isFirst && watch.BeginsBurst(wait, _bursts);
        return IsSilence(survival) ? Alert(watch, IntensityAlertKind.Silence, time, [wait], survival)
            : burst ? Alert(
                watch, IntensityAlertKind.Burst, time, watch.Recent, _bursts.Probability(watch.CumulativeHazard()))
            : null;
    }

    private IntensityAlert Alert(
        SymbolWatch watch, IntensityAlertKind kind, long time, List<SymbolWatch.Wait> waits, double probability) =>
        new()
        {
            Symbol = watch.Symbol,
            Source = watch.Source,
            Time = state.ToTime(time),
            Kind = kind,
            Start = state.ToTime(waits[0].Start),
            Count = waits.Count,
            Observed = waits.Sum(wait => wait.Seconds),
            Expected = waits.Sum(wait => wait.Expected),
            Probability = probability,
        };

    private void Settle(bool isUtc, TimeZoneInfo? zone)
    {
        if (state.Symbols.Count > 0 && isUtc != state.IsUtc)
        {
            throw new FaultException(
                Fault.AmbiguousTime,
                $"The trades so far have {(isUtc ? "wall-clock" : "UTC")} times, but this one has "
                + $"{(isUtc ? "a UTC" : "a wall-clock")} time. Watch the two kinds with separate state files.");
        }

        state.IsUtc = isUtc;
        state.Zone = givenZone ?? zone ?? state.Zone;
        state.Clock.Zone = state.ClockZone;
    }
}
