namespace MarketMicro.Reports;

/// <summary>Results that are best read as a table.</summary>
internal static class TableSections
{
    public static Section Of(IGrouping<Type, object> results)
    {
        (string heading, string explanation) = results.First() switch
        {
            RollSpread => ("Spreads from trade prices",
                "What a trade paid over the midpoint, as inferred from prices without quotes."),
            LiquiditySummary => ("Trading costs",
                "The effective spread is what trades paid: the realized spread, which the other side kept, plus the "
                + "price impact."),
            TradeSummary =>
                ("Trades in figures", "Durations are in seconds. Returns run from trade to trade within a day."),
            MarketMakerDay => ("Market makers by day",
                "Each trader's share of initiated trades, closing inventory and profit at the settlement price."),
            MarketMakerProfit => ("Market makers' profits",
                "Profit for each round-trip contract, by how often traders initiate trades that increase their "
                + "inventory."),
            PatchComparison =>
                ("Agreement of segmentations", "A Jaccard index of 1 means the same patches, and 0 nothing in common."),
            UnitRootTest => ("Unit roots",
                "A rejection says that the series returns to a level. Prices usually do not, and spreads do."),
            SpreadDuration => ("Durations of the spread",
                "How many seconds each spread stood, as it is and adjusted for the time of day."),
            _ => (Words.Heading(results.Key.Name), ""),
        };
        return new Section(heading, explanation, [new Figure("", null, Table.Of(results))]);
    }
}
