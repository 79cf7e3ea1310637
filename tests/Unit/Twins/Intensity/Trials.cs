using MarketMicro.Intensity;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Intensity;

/// <summary>The steps that the intensity tests and studies have in common.</summary>
internal static class Trials
{
    public static Tape[] Simulate(IntensitySimulation simulation, int series, int trades) =>
    [
        .. Enumerable.Range(0, series).Select(
            seed => simulation.Generate(new SimulationFrame(trades), new RandomSource(seed), CancellationToken.None)),
    ];

    /// <summary>A tape of one symbol with these waits, in seconds.</summary>
    public static Tape FromWaits(IEnumerable<double> waits)
    {
        long now = new DateTime(2024, 1, 2).Ticks;
        long[] ticks = [now, .. waits.Select(seconds => now += (long)(seconds * TimeSpan.TicksPerSecond))];
        return Tape.Of(new NamedColumn(Field.Time, new TimeColumn(ticks, isUtc: false)));
    }

    public static TradeIntensity Measure(Tape tape, IntensitySettings? settings = null, TradingHours hours = default) =>
        Model(tape, settings, hours).Summarize();

    /// <summary>A column of <c>-PerTrade</c>, without its missing values.</summary>
    public static double[] Column(
        Tape tape, string name, IntensitySettings? settings = null, TradingHours hours = default)
    {
        var columns = new IntensityColumns(tape);
        Model(tape, settings, hours).Annotate(columns);
        return Array.FindAll(((NumberColumn)columns.ToTape().Find(name)!).Values, double.IsFinite);
    }

    /// <summary>The shares of the waits that fall below and above their 95% prediction intervals.</summary>
    public static (double Below, double Above) Misses(
        IEnumerable<Tape> tapes, IntensitySettings? settings = null, TradingHours hours = default)
    {
        double[] probabilities = [.. tapes.SelectMany(tape => Column(tape, "DurationProbability", settings, hours))];
        return (probabilities.Average(p => p < 0.025 ? 1.0 : 0), probabilities.Average(p => p > 0.975 ? 1.0 : 0));
    }

    public static IntensityAlert[] Watch(Tape tape, double significance = 1e-4, double? omega = null) =>
        Watch(tape, new WatchState(default, omega), significance);

    public static IntensityAlert[] Watch(Tape tape, WatchState state, double significance) =>
        [.. new IntensityWatcher(state, new WatchSettings
        {
            Significance = significance,
            Method = state.Omegas.Length == 1 ? WatchMethod.Model : WatchMethod.Auto,
        }).Observe(tape, CancellationToken.None)];

    /// <summary>Whether an alert of the kind falls on one of the trades that the simulation marked.</summary>
    public static bool Finds(Tape tape, string planted, IntensityAlertKind kind) =>
        Watch(tape).Any(alert => alert.Kind == kind
            && planted.Equals(tape.Find("TrueEvent")![Array.IndexOf(tape.Times!.Values, alert.Time.Ticks)]));

    private static IntensityModel Model(Tape tape, IntensitySettings? settings, TradingHours hours) =>
        new(tape.BySymbol()[0], TradingClock.Of(tape, hours), settings ?? new(), CancellationToken.None);
}
