using MarketMicro.Files;
using MarketMicro.Numerics;
using MarketMicro.Signing;
using MarketMicro.Tapes;
using MarketMicro.Tests;
using MarketMicro.Tests.Signing;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>Auto against the tick rule on poorer copies of ten real tapes.</summary>
internal sealed class SigningRobustnessStudy : IStudy
{
    // The models that never saw each tape lie beside the folder of builds.
    private static readonly string Folds = Path.Combine(AppContext.BaseDirectory, "../../../folds/tapes");

    private static readonly (string Name, Func<Series, IEnumerable<Series>> Degrade)[] Degradations =
    [
        ("Stamps in whole seconds", day => [InSeconds(day)]),
        ("No sizes", day => [SigningCases.Day([.. day.Prices], [.. day.Times], null, day.Truth())]),
        ("No times", day => [day.WithoutTimes()]),
        ("Prices alone", day => [SigningCases.Day([.. day.Prices], null, null, day.Truth())]),
        ("One trade in 4, at random", day => [Thinned(day, 4)]),
        ("One trade in 20, at random", day => [Thinned(day, 20)]),
        ("Days of 500 trades", day => Cut(day, 500)),
        ("Days of 50 trades", day => Cut(day, 50)),
    ];

    public void Run(TextWriter output)
    {
        if (!RealData.IsPresent)
        {
            output.WriteLine(RealData.Absent);
            return;
        }

        if (!Directory.Exists(Folds))
        {
            output.WriteLine("The signer learnt from these tapes. Run build.ps1 CrossValidate to score it.");
            return;
        }

        (List<Series> Days, SignWeights Weights)[] markets =
        [
            .. SigningCases.Markets.Select(
                name => (SigningCases.Market(name), SignModelFile.Load(Path.Combine(Folds, $"{name}.json")))),
        ];
        output.WriteLine("| The ten tapes with | Tick | Auto | Auto -Causal | Auto less Tick on the worst tape |");
        output.WriteLine("|---|--:|--:|--:|--:|");
        foreach ((string name, Func<Series, IEnumerable<Series>> degrade) in Degradations)
        {
            (double Tick, double Auto, double Causal)[] scores =
                [.. markets.Select(market => Score([.. market.Days.SelectMany(degrade)], market.Weights))];
            output.WriteLine(
                $"| {name} | {scores.Average(s => s.Tick):F1} | {scores.Average(s => s.Auto):F1} " +
                $"| {scores.Average(s => s.Causal):F1} | {scores.Min(s => s.Auto - s.Tick):+0.0;-0.0} |");
        }
    }

    private static (double Tick, double Auto, double Causal) Score(List<Series> days, SignWeights weights) => (
        Scorecard.Of(days, SignMethod.Tick).Accuracy,
        Scorecard.Of(days, SignMethod.Auto, new() { Weights = weights }).Accuracy,
        Scorecard.Of(days, SignMethod.Auto, new() { Weights = weights, Causal = true }).Accuracy);

    private static Series InSeconds(Series day) => SigningCases.Day(
        [.. day.Prices],
        [.. day.Times.ToArray().Select(time => time - (time % TimeSpan.TicksPerSecond))],
        [.. day.Sizes],
        day.Truth());

    private static Series Thinned(Series day, int oneIn)
    {
        var random = new RandomSource();
        int[] rows = [.. Enumerable.Range(0, day.Count).Where(_ => random.Next(oneIn) == 0).Select(day.Row)];
        return new Series(day.Tape, rows, 0, rows.Length);
    }

    private static IEnumerable<Series> Cut(Series day, int length) =>
        Enumerable.Range(0, day.Count / length).Select(part => day.Slice(part * length, length));
}
