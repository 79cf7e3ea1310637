using MarketMicro.Numerics;
using MarketMicro.Tapes;
using MarketMicro.Tests;
using MarketMicro.Tests.Signing;

namespace MarketMicro.Benchmarks.Signing;

/// <summary>Auto against the tick rule on poorer copies of the ten tapes, and on tapes that did not shape it.</summary>
internal sealed class SigningRobustnessStudy : IStudy
{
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

        List<Series>[] markets = [.. SigningCases.Markets.Select(SigningCases.Market)];
        output.WriteLine("| The ten tapes with | Tick | Auto | Auto -Causal | Auto less Tick on the worst tape |");
        output.WriteLine("|---|--:|--:|--:|--:|");
        foreach ((string name, Func<Series, IEnumerable<Series>> degrade) in Degradations)
        {
            (double Tick, double Auto, double Causal)[] scores =
                [.. markets.Select(days => Score([.. days.SelectMany(degrade)]))];
            output.WriteLine(
                $"| {name} | {scores.Average(s => s.Tick):F1} | {scores.Average(s => s.Auto):F1} " +
                $"| {scores.Average(s => s.Causal):F1} | {scores.Min(s => s.Auto - s.Tick):+0.0;-0.0} |");
        }

        output.WriteLine("\n| Tape | Signs from | Tick | Auto | Auto -Causal | Mean HalfSpread | By the quotes |");
        output.WriteLine("|---|---|--:|--:|--:|--:|--:|");
        WriteUnseen(output, "brokers/b3-options.csv");
        WriteUnseen(output, "quotes/taq-lee-ready.csv", "quotes/taq-trades.csv");
        WriteUnseen(output, "quotes/ibm-1990.csv");
    }

    /// <summary>With quotes, the truth is the side of the midpoint, and trades at it are not scored.</summary>
    private static void WriteUnseen(TextWriter output, string truthFile, string? tradeFile = null)
    {
        Tape known = RealData.Read(truthFile);
        double[]? premiums = known.Has(Field.Bid) ? Premiums(new Series(known, null, 0, known.Count)) : null;
        sbyte[] truth = premiums?.Select(p => (sbyte)Math.Sign(p)).ToArray() ?? known.Signs(Field.Sign)!.Values;
        List<Series> days = SigningCases.Days(tradeFile is null ? known : RealData.Read(tradeFile), truth);

        // One symbol-day of the B3 options is among the ten tapes.
        Series seen = SigningCases.Market("b3-option")[0];
        days.RemoveAll(day => day.Date == seen.Date && day.Count == seen.Count);
        (double tick, double auto, double causal) = Score(days);
        double halfSpread =
            days.SelectMany(day => day.Sign(SignMethod.Auto).HalfSpreads).Where(double.IsFinite).Average();
        output.WriteLine(
            $"| {Path.GetFileNameWithoutExtension(tradeFile ?? truthFile)} " +
            $"| {(premiums is null ? "The exchange" : "Quotes")} | {tick:F1} | {auto:F1} | {causal:F1} " +
            $"| {halfSpread:F4} | {premiums?.Where(p => p != 0).Average(Math.Abs):F4} |");
    }

    /// <summary>Each price less its midpoint. Eighths may be cut to cents, so a tenth of the spread is 0.</summary>
    private static double[] Premiums(Series trades) =>
    [
        .. from i in Enumerable.Range(0, trades.Count)
           let premium = trades.Prices[i] - ((trades.Bids[i] + trades.Asks[i]) / 2)
           select Math.Abs(premium) > Math.Abs(trades.Asks[i] - trades.Bids[i]) / 10 ? premium : 0,
    ];

    private static (double Tick, double Auto, double Causal) Score(List<Series> days) => (
        Scorecard.Of(days, SignMethod.Tick).Accuracy,
        Scorecard.Of(days, SignMethod.Auto).Accuracy,
        Scorecard.Of(days, SignMethod.Auto, new() { Causal = true }).Accuracy);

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
