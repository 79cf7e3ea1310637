using MarketMicro.Markov;
using MarketMicro.Numerics;
using MarketMicro.Tapes;

namespace MarketMicro.Tests.Markov;

/// <summary>A source of durations that is known to be Markov, or known not to be.</summary>
internal sealed record SpreadProcess(string Name, Func<RandomSource, Spells> Draw)
{
    private const int Durations = 1000;

    public static IReadOnlyList<SpreadProcess> Markov { get; } =
    [
        Simulated("Four levels", new()),
        Simulated("Continuous spread", new() { Levels = 0 }),
        Simulated("Whole seconds, 2 s between changes", new() { Resolution = 1, Hours = 1 }, trades: 1800),
        Simulated("Busy open and close, 5 days", new() { Seasonality = 0.6 }, days: 5),
        Simulated("Busy open and close, whole minutes", new() { Seasonality = 0.6, Resolution = 60 }, 2000, days: 10),
        Simulated("Eight levels, threshold of two ticks", new() { Levels = 8 }, trades: 5200, threshold: 0.02),
    ];

    public static IReadOnlyList<SpreadProcess> NotMarkov { get; } =
    [
        Simulated("Hidden intensity", new() { HiddenVolatility = 0.5 }),
        Simulated("Hidden intensity, continuous spread", new() { HiddenVolatility = 0.5, Levels = 0 }),
        new("Extreme durations follow extreme ones", random => Chain(random, Extremes)),
        new("Durations recall the spread before", random => Chain(random, Recall)),
        new("Easley-O'Hara, 66 days", random => Sample(
            new EasleyOHaraSimulation { Quotes = true }, new(6336) { Days = 66, Price = 50 }, random, 1.0 / 16)),
    ];

    public static Spells Sample(ISimulation model, SimulationFrame frame, RandomSource random, double threshold = 0) =>
        new OptionalSampling { Threshold = threshold }
            .Sample(model.Generate(frame, random, CancellationToken.None).BySymbol()[0]);

    /// <summary>The share of runs in which the test rejects.</summary>
    public double RejectionRate(MarkovSettings settings, int runs, int lag = 1)
    {
        RandomSource random = new RandomSource().Stream(Name);
        MarkovTest[] tests = Work.Map(
            [.. Enumerable.Range(0, runs)],
            (int run) => MarkovTester.Test(Draw(random.Stream(run)), lag, settings with { Seed = run }, default),
            CancellationToken.None);
        return tests.Average(test => test.Rejected!.Value ? 1.0 : 0);
    }

    private static SpreadProcess Simulated(
        string name, MarkovSpreadSimulation model, int trades = Durations, int days = 1, double threshold = 0) =>
        new(name, random =>
        {
            Spells spells = Sample(model, new(trades + days) { Days = days }, random, threshold);
            return spells with { All = [.. spells.All.Take(Durations)] };
        });

    /// <summary>After a very short or very long duration, the next is scaled far up or far down.</summary>
    private static double Extremes(Spell before, int level, RandomSource random) =>
        before.Seconds is < 0.2 or > 2 ? Math.Pow(3, random.NextSign()) : 1;

    /// <summary>The narrowest spread lasts long, and so does whichever follows it.</summary>
    private static double Recall(Spell before, int level, RandomSource random) =>
        level == 1 ? 10 : before.Spread == 1 ? 3 : 1;

    /// <summary>Four levels in random order, with a mean duration that depends on the spell before.</summary>
    private static Spells Chain(RandomSource random, Func<Spell, int, RandomSource, double> mean)
    {
        var spells = new Spell[Durations];
        var last = new Spell(new SimulationFrame(Durations).Start, 0, TimeSpan.TicksPerSecond, 1, 0);
        for (int i = 0; i < spells.Length; i++)
        {
            int level = 1 + (((int)last.Spread + random.Next(3)) % 4);
            long ticks = 1 + (long)(mean(last, level, random) * random.NextExponential() * TimeSpan.TicksPerSecond);
            DateTime start = last.Start.AddTicks(last.Ticks);
            last = spells[i] = new Spell(start, start.Ticks, ticks, level, 0);
        }

        return new Spells(null, spells);
    }
}
