using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;

namespace MarketMicro.Inventory;

/// <summary>
/// Table 4 of van der Wel, Menkveld and Sarkar: each day, the market makers of a class fall into four groups at the
/// quartiles of their inventory-increasing share, and each group's profits are pooled over days.
/// </summary>
internal static class ProfitSummary
{
    private static readonly double[] Quartiles = [0.25, 0.5, 0.75];

    /// <param name="days">The trader-days of one symbol.</param>
    public static IEnumerable<MarketMakerProfit> Of(IEnumerable<MarketMakerDay> days) =>
        from day in days
        where day is { Class: not TraderClass.Broker, Status: Statuses.Ok or SignOrigins.FromPrices }
        group day by day.Class into peers
        orderby peers.Key
        let groups = peers.GroupBy(day => day.Date).SelectMany(Rank).ToLookup(rank => rank.Quartile, rank => rank.Day)
        let source = Sources.Describe(peers.OrderBy(day => day.Date).Select(day => day.Source))
        from isEventDay in peers.Select(day => day.IsEventDay).Distinct().OrderDescending()
        from quartile in Enumerable.Range(1, Quartiles.Length + 1)
        select Summarize(peers.First(), source, isEventDay, quartile, groups[quartile]);

    /// <summary>A share that equals a quartile goes into the group above it.</summary>
    private static IEnumerable<(int Quartile, MarketMakerDay Day)> Rank(IEnumerable<MarketMakerDay> traders)
    {
        double[] shares = [.. traders.Select(trader => trader.IncreasingShare!.Value).Order()];
        double[] limits = Array.ConvertAll(Quartiles, level => Quantile(shares, level));
        return traders.Select(trader => (1 + limits.Count(limit => trader.IncreasingShare >= limit), trader));
    }

    private static MarketMakerProfit Summarize(
        MarketMakerDay any, string? source, bool? isEventDay, int quartile, IEnumerable<MarketMakerDay> traders)
    {
        double[] profits = Profits(traders.Where(trader => trader.IsEventDay == isEventDay));
        var test = EventTest.Of(traders.GroupBy(trader => trader.Date)
            .Select(day => (day.First().IsEventDay, Quantile(Profits(day), 0.5))));
        return new MarketMakerProfit
        {
            Symbol = any.Symbol,
            Source = source,
            Class = any.Class,
            IsEventDay = isEventDay,
            Quartile = quartile,
            Count = profits.Length,
            Mean = profits.Mean().OrNull(),
            StandardDeviation = profits.StandardDeviation().OrNull(),
            LowerQuartile = Quantile(profits, 0.25).OrNull(),
            Median = Quantile(profits, 0.5).OrNull(),
            UpperQuartile = Quantile(profits, 0.75).OrNull(),
            PValue = test.PValue,
            Status = SignOrigins.Qualify(
                profits.Length < 2 ? InventoryStatuses.TooFewTraders : test.Status,
                traders.Any(trader => trader.Status == SignOrigins.FromPrices)),
        };
    }

    private static double[] Profits(IEnumerable<MarketMakerDay> traders) =>
        [.. traders.Select(trader => trader.ProfitPerContract!.Value).Order()];

    /// <summary>Interpolates as spreadsheets and R do.</summary>
    private static double Quantile(double[] sorted, double level) =>
        SortedArrayStatistics.QuantileCustom(sorted, level, QuantileDefinition.Excel);
}
