using System.Text.Json;
using System.Text.Json.Serialization;
using MarketMicro.Intensity;
using MarketMicro.Tapes;

namespace MarketMicro.Files;

/// <summary>
/// The watcher's state file, as docs/monitoring.md lays it out. Every later release must open it, so any change of
/// these names or meanings needs a migration in <see cref="WatchFile"/>.
/// </summary>
internal sealed record WatchDocument : StateDocument
{
    // Far more than any release has used, and few enough for the stack.
    private const int MostOmegas = 1000;

    public required TimeSpan? SessionStart { get; init; }

    public required TimeSpan? SessionEnd { get; init; }

    public required bool Continuous { get; init; }

    public required BreakEntry[] Breaks { get; init; }

    public required TimeSpan Resolution { get; init; }

    public required bool Utc { get; init; }

    public required string? TimeZone { get; init; }

    public required double[] Omegas { get; init; }

    public required DayEntry[] Days { get; init; }

    public required SymbolEntry[] Symbols { get; init; }

    public DateTime? DeadSince { get; init; }

    public static WatchDocument Of(WatchState state) => new()
    {
        SessionStart = state.Clock.Hours.Session?.Start,
        SessionEnd = state.Clock.Hours.Session?.End,
        Continuous = state.Clock.Hours.Continuous,
        Breaks = [.. (state.Clock.Hours.Breaks?.Pauses ?? []).Select(pause => new BreakEntry(pause.Start, pause.End))],
        Resolution = state.Clock.Hours.Resolution,
        Utc = state.IsUtc,
        TimeZone = state.Zone?.Id,
        Omegas = state.Omegas,
        Days = [.. state.Clock.Days.Select(DayEntry.Of)],
        DeadSince = state.DeadSince is { } ticks ? new DateTime(ticks) : null,
        Symbols =
            [.. state.Symbols.Values.OrderBy(watch => watch.Symbol, StringComparer.Ordinal).Select(SymbolEntry.Of)],
    };

    /// <exception cref="JsonException">The values are not such as a watcher could have left.</exception>
    public WatchState ToState()
    {
        Require(Omegas is { Length: > 0 and <= MostOmegas } && Omegas.All(omega => omega is > 0 and <= 1), "omegas");
        Require(Days?.All(day => day?.Open <= day?.Close) == true, "days");
        Require(Days!.Zip(Days!.Skip(1)).All(pair => pair.First.Start < pair.Second.Start), "days");
        Require(Symbols?.All(symbol => symbol is not null) == true, "symbols");
        TimeZoneInfo? zone = null;
        Require(TimeZone is null || TimeZoneInfo.TryFindSystemTimeZoneById(TimeZone, out zone), "timeZone");

        var hours = new TradingHours(Session.From(SessionStart, SessionEnd), Continuous)
        {
            Breaks = ToBreaks(),
            Resolution = Resolution,
        };
        var state = new WatchState(new TradingClock(hours, Days!.Select(day => day.ToDay())), Omegas)
        {
            IsUtc = Utc,
            Zone = zone,
            DeadSince = DeadSince?.Ticks,
        };
        Require(Symbols!.All(entry => state.Symbols.TryAdd(entry.Symbol ?? "", entry.ToWatch(Omegas))), "symbols");
        return state;
    }

    private Breaks? ToBreaks()
    {
        Require(Breaks?.All(entry => entry is not null) == true, "breaks");
        try
        {
            return Breaks!.Length == 0 ? null : new Breaks(Breaks.Select(entry => new Session(entry.Start, entry.End)));
        }
        catch (FaultException overlap)
        {
            throw new JsonException(overlap.Message, overlap);
        }
    }

    internal sealed record BreakEntry([property: JsonRequired] TimeSpan Start, [property: JsonRequired] TimeSpan End);

    internal sealed record DayEntry(
        [property: JsonRequired] DateTime Start,
        [property: JsonRequired] DateTime Open,
        [property: JsonRequired] DateTime Close)
    {
        public static DayEntry Of(TradingClock.Day day) => new(new(day.Start), new(day.Open), new(day.Close));

        public TradingClock.Day ToDay() => new(Start.Ticks, Open.Ticks, Close.Ticks);
    }

    internal sealed record WaitEntry(
        [property: JsonRequired] DateTime Start,
        [property: JsonRequired] double Seconds,
        [property: JsonRequired] double Expected,
        [property: JsonRequired] double CumulativeHazard)
    {
        public static WaitEntry Of(SymbolWatch.Wait wait) =>
            new(new(wait.Start), wait.Seconds, wait.Expected, wait.CumulativeHazard);

        public SymbolWatch.Wait ToWait() => new(Start.Ticks, Seconds, Expected, CumulativeHazard);
    }

    internal sealed record SymbolEntry(
        [property: JsonRequired] string? Symbol,
        [property: JsonRequired] DateTime Last,
        [property: JsonRequired] bool InBurst,
        double[] Alphas,
        double[] Betas,
        double[] Weights,
        WaitEntry[] Recent,
        long Ties = 1,
        bool Silent = false,
        SymbolPast? Past = null)
    {
        public static SymbolEntry Of(SymbolWatch watch) => new(
            watch.Symbol,
            new DateTime(watch.Last),
            watch.InBurst,
            [.. watch.Filters.Beliefs.Select(belief => belief.Alpha)],
            [.. watch.Filters.Beliefs.Select(belief => belief.Beta)],
            [.. watch.Filters.Weights],
            [.. watch.Recent.Select(WaitEntry.Of)],
            watch.Ties,
            watch.IsSilent,
            watch.Past);

        public SymbolWatch ToWatch(double[] omegas)
        {
            bool diffuse = Alphas is [0, ..];
            Require(IsList(Alphas, alpha => diffuse ? alpha == 0 : alpha is >= 1 and < 1e18), "alphas");
            Require(IsList(Betas, beta => diffuse ? beta == 0 : beta is > 1e-18 and < 1e18), "betas");
            Require(IsList(Weights, weight => weight >= 0) && Math.Abs(Weights.Sum() - 1) < 1e-6, "weights");
            Require(
                Recent?.All(wait => wait is { Seconds: > 0, Expected: > 0, CumulativeHazard: >= 0 }) == true, "recent");
            Require(Ties > 0, "ties");
            Require(Past?.IsSound() != false, "past");

            var filters = new FilterBank(omegas, [.. Alphas.Zip(Betas, (a, b) => new RateBelief(a, b))], Weights);
            return new SymbolWatch(Symbol, Last.Ticks, filters)
            {
                Resumed = Last.Ticks,
                Ties = Ties,
                ResumedTies = Ties,
                IsSilent = Silent,
                Past = Past ?? new SymbolPast(),
                InBurst = InBurst,
                Recent = [.. Recent!.Select(wait => wait.ToWait())],
            };

            bool IsList(double[]? values, Func<double, bool> holds) =>
                values?.Length == omegas.Length && values.All(holds);
        }
    }
}
