namespace MarketMicro.Reports;

/// <summary>Whether series wander or return to a level.</summary>
internal static class UnitRootSections
{
    /// <summary>MacKinnon's for large samples, with a constant and no trend.</summary>
    private const double CriticalAtFivePercent = -2.86;

    public static Section? Tests(List<UnitRootTest> tests) => EstimateSections.Of(
        tests, null, "Unit roots",
        "A series with a unit root wanders like a random walk. A statistic far below 0 rejects that, and says that "
        + "the series returns to a level. Prices usually do not, and spreads do.",
        new Quantity<UnitRootTest>("Phillips-Perron statistic", "", test => Reading.Of(test.Statistic))
        {
            Sample = test => new(test.Symbol, test.Count, test.Status) { Method = test.Series },
            Period = "run",
            Sizes = "values",
            Levels = [(null, 0), ("Critical value at 5%", CriticalAtFivePercent)],
            Remark = Verdict,
            Row = test => new
            {
                test.Symbol,
                test.Series,
                Values = test.Count,
                test.Lag,
                test.Statistic,
                test.PValue,
                test.Rejected,
                test.Status,
            },
        });

    private static string? Verdict(List<UnitRootTest> tests)
    {
        List<UnitRootTest> tested = tests.FindAll(test => test.Rejected is not null);
        List<UnitRootTest> rejected = tested.FindAll(test => test.Rejected == true);
        return tested.Count == 0 ? null
            : rejected.Count == 0 ? "No unit root is rejected."
            : tested.DistinctBy(test => test.Series).Count() == tested.Count
                ? $"A unit root is rejected for {Phrases.List(rejected.Select(test => test.Series))}."
                : Words.Of($"A unit root is rejected in {rejected.Count:N0} of {Words.Count(tested.Count, "test")}.");
    }
}
