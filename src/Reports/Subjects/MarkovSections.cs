using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Each Markov test's statistic against what it would be under the hypothesis.</summary>
internal static class MarkovSections
{
    private const int Bins = 25;

    public static Section? Tests(List<MarkovTest> tests) => tests.Count == 0 ? null : new(
        "Is the spread a Markov process?",
        "If it is, then once the spread is known, how long it last stood says nothing of how long it will stand next. "
        + "The bars show the statistic on data resampled so that this holds. A statistic far to their right rejects "
        + "it: the spread alone is not the state of the market. That does not say what else matters.",
        Section.Largest(
                tests, test => -test.PValue ?? double.MinValue, "test",
                test => [Draw(test) with { Symbol = test.Symbol }], "with the lowest p-values")
            .Concat(tests.Count > Section.MostSubjects ? [new Figure(Tally(tests), null, Table.Of(tests))] : []))
    {
        Finding = tests.Count > 1 ? Tally(tests) : null,
    };

    private static string Tally(List<MarkovTest> tests) =>
        Words.Of($"The Markov property is rejected in {tests.Count(test => test.Rejected == true):N0} of ")
        + $"{Words.Count(tests.Count(test => test.Rejected is not null), "test")} with a result.";

    private static Figure Draw(MarkovTest test)
    {
        if (test is not { Statistic: { } statistic, PValue: { } probability })
        {
            return new Figure(
                Words.Titled(test.Symbol, "no result.").Then(Phrases.Doubt(test.Status)), null, Table.Of([test]));
        }

        string title = Words.Titled(test.Symbol, $"{test.Method} test at lag {test.Lag}".ToLowerInvariant());
        return new Figure(
            Words.Titled(
                test.Symbol,
                $"the Markov property is {(test.Rejected == true ? "" : "not ")}rejected at lag {test.Lag} (p = "
                + $"{Words.Number(probability, 2)}) on {Words.Count(test.Count, "pair")} of durations.")
            .Then(Phrases.Doubt(test.Status)),
            test.Resampled.Length > 0 ? Histogram(title, test, statistic) : Bars(title, test),
            Table.Of([test]));
    }

    private static Chart Histogram(string title, MarkovTest test, double statistic)
    {
        double low = test.Resampled[0];
        double high = test.Resampled[^1];

        // Bars must stay visible beside a statistic that lies far away.
        double width = Math.Max(Math.Max((high - low) / Bins, Math.Abs(statistic - low) / (6 * Bins)), 1e-9);
        List<(double Left, int Count)> bars =
            [.. test.Resampled.GroupBy(value => Math.Floor((value - low) / width))
                .Select(bin => (low + (bin.Key * width), bin.Count()))];
        double[] upright = [0, bars.Max(bar => bar.Count)];
        double critical = test.CriticalValue ?? double.NaN;

        var chart = new Chart(
            title, new LinearAxis { Title = "Statistic", MinimumPadding = 0.03, MaximumPadding = 0.03 });
        chart.Panel("Replicates", 200)
            .Boxes(
                "Under the Markov property", Palette.Sky,
                bars.Select(bar => (bar.Left, bar.Left + (0.95 * width), 0.0, (double)bar.Count)))
            .Line(
                "Critical value", Palette.Ink, [critical, critical], upright.Only(_ => double.IsFinite(critical)), 1.5,
                dashed: true)
            .Line("Observed", Palette.Vermilion, [statistic, statistic], upright, 3);
        return chart;
    }

    /// <summary>
    /// The asymptotic test resamples nothing, and a result that left its process has lost its replicates.
    /// </summary>
    private static Chart Bars(string title, MarkovTest test)
    {
        var chart = new Chart(title, Scale.Categories([""]));
        chart.Panel("Statistic", 160).Bars(
            ("Critical value", Palette.Sky, [test.CriticalValue]), ("Observed", Palette.Vermilion, [test.Statistic]));
        return chart;
    }
}
