namespace MarketMicro.Reports;

/// <summary>How trades bunch in time.</summary>
internal static class ClusteringSections
{
    public static Section? Hawkes(List<TradeClustering> results) => EstimateSections.Of(
        results.FindAll(one => one.Method == ClusteringMethod.Hawkes), null, "Orders that set off orders",
        "The branching ratio is the share of orders that a Hawkes process puts down to earlier ones. At 0 they come "
        + "independently, and near 1 almost all come in chains.",
        Of("branching ratio", one => Reading.Of(one.BranchingRatio, one.BranchingRatioStandardError),
            "An order's direct effect"));

    public static Section? Acd(List<TradeClustering> results) => EstimateSections.Of(
        results.FindAll(one => one.Method == ClusteringMethod.Acd), null, "Persistence of the pace of trading",
        "Persistence is how much of a change in the expected wait is left one order later, in an ACD model. Near 1, "
        + "fast and slow spells last long.",
        Of("persistence", one => Reading.Of(one.Persistence, one.PersistenceStandardError),
            "A change in the expected wait"));

    private static Quantity<TradeClustering> Of(string name, Func<TradeClustering, Reading> read, string whatHalves) =>
        new(name, "", read)
        {
            Sample = one => new(one.Symbol, one.Count, one.Status) { Method = one.Distribution?.ToString() },
            Period = "run",
            Levels = [(null, 0), ("Limit of a stable process", 1)],
            Remark = shown => shown is [{ HalfLifeSeconds: { } seconds }]
                ? $"{whatHalves} halves in {Phrases.Length(seconds)}."
                : null,
            Row = one => new
            {
                one.Symbol,
                one.Distribution,
                Waits = one.Observations,
                one.BranchingRatio,
                one.Persistence,
                StandardError = one.BranchingRatioStandardError ?? one.PersistenceStandardError,
                one.HalfLifeSeconds,
                one.LjungBoxPValue,
                one.Status,
            },
        };
}
