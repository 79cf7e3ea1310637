using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>What trades paid against the quotes, by day and through the day.</summary>
internal static class CostSections
{
    private const string Parts =
        "The effective spread is what trades paid: twice their distance from the midpoint. The realized spread is "
        + "what the other side still had a horizon later, and the price impact is what it had lost by then.";

    public static Section? ByDay(List<LiquiditySummary> costs)
    {
        List<LiquiditySummary> days = costs.FindAll(cost => cost.Start is null);
        bool horizonsDiffer = days.Exists(day => day.Horizon != days[0].Horizon);
        return EstimateSections.Of(days, null, "Trading costs", Parts, Effective(horizonsDiffer));
    }

    public static Section? ThroughTheDay(List<LiquiditySummary> costs, TimeZoneInfo? zone) =>
        costs.FindAll(cost => cost.Start is not null) is not [_, ..] intervals ? null : new(
            "Trading costs through the day",
            $"{Parts} Each point is the mean over the trades of all days in the interval that starts there.",
            Section.Largest(
                intervals.GroupBy(cost => cost.Symbol), symbol => symbol.Sum(cost => cost.Count), "symbol",
                symbol => symbol.GroupBy(cost => (cost.Horizon, cost.End - cost.Start))
                    .Select(run => Draw([.. run], zone))));

    private static Quantity<LiquiditySummary> Effective(bool namesHorizon) =>
        new("effective spread", "bps", day => Reading.Of(day.EffectiveSpreadBps))
        {
            Kind = "mean of the trades",
            Sample = day => new(day.Symbol, day.Count, day.Status)
            {
                Time = day.Date,
                Method = namesHorizon ? $"horizon {Horizon(day)}" : null,
            },
            Beside =
            [
                ("Quoted spread", day => Reading.Of(day.QuotedSpreadBps)),
                ("Realized spread", day => Reading.Of(day.RealizedSpreadBps)),
                ("Price impact", day => Reading.Of(day.PriceImpactBps)),
            ],
            Remark = Split,
            Row = day => new
            {
                day.Symbol,
                day.Date,
                Trades = day.Count,
                QuotedBps = day.QuotedSpreadBps,
                EffectiveBps = day.EffectiveSpreadBps,
                RealizedBps = day.RealizedSpreadBps,
                ImpactBps = day.PriceImpactBps,
                EffectiveBySizeBps = day.WeightedEffectiveSpreadBps,
                day.Status,
            },
        };

    private static string Horizon(LiquiditySummary cost) => Phrases.Length(cost.Horizon.TotalSeconds);

    private static string? Split(List<LiquiditySummary> costs) =>
        costs.DistinctBy(cost => (cost.Symbol, cost.Horizon)).Count() == 1
        && Slot.Of(default, costs) is { RealizedBps: { } kept, ImpactBps: { } lost }
            ? $"Over the {Words.Count(costs.Sum(cost => (long)cost.HorizonCount), "trade")} with a quote "
            + $"{Horizon(costs[0])} later, the realized spread is {Reading.Text(kept, "bps")} and the price impact "
            + $"{Reading.Text(lost, "bps")}."
            : null;

    private static Figure Draw(List<LiquiditySummary> costs, TimeZoneInfo? zone)
    {
        string? symbol = costs[0].Symbol;
        List<Slot> slots = [.. costs.GroupBy(cost => cost.Start!.Value.OnClock(zone).TimeOfDay)
            .Select(slot => Slot.Of(slot.Key, [.. slot])).OrderBy(slot => slot.Start)];
        List<Slot> quoted = slots.FindAll(slot => slot.EffectiveBps is not null);
        if (quoted.Count == 0)
        {
            return new Figure(Words.Titled(symbol, "no trade has a usable quote."), null, Table.Of(slots));
        }

        double[] hours = slots.Values(slot => slot.Start.TotalHours);
        var axis = Scale.Hours(hours);
        var chart = new Chart(Words.Titled(symbol, "trading costs through the day"), axis);
        chart.Panel("Spread (bps)", 200).Baseline(axis)
            .Line("Quoted spread", Palette.Grey, hours, slots.Values(slot => slot.QuotedBps))
            .Line("Effective spread", Palette.Blue, hours, slots.Values(slot => slot.EffectiveBps), 2);
        if (slots.Exists(slot => slot.ImpactBps is not null))
        {
            chart.Panel($"After {Horizon(costs[0])} (bps)", 160).Baseline(axis)
                .Line("Realized spread", Palette.Green, hours, slots.Values(slot => slot.RealizedBps))
                .Line("Price impact", Palette.Purple, hours, slots.Values(slot => slot.ImpactBps));
        }

        string clock = costs[0].Start!.Value.OnClock(zone).Kind == DateTimeKind.Utc ? " UTC" : "";
        string found = $"{Phrases.Over(costs.Select(cost => cost.Date))}, the effective spread is widest in the "
            + $"interval from {At(quoted.MaxBy(slot => slot.EffectiveBps)!)}, and narrowest in that from "
            + $"{At(quoted.MinBy(slot => slot.EffectiveBps)!)}.";
        string? doubts = Phrases.Doubts(costs.Select(cost => cost.Status), "interval");
        return new Figure(Phrases.Join(Words.Titled(symbol, found), doubts), chart, Table.Of(slots))
        {
            Symbol = symbol,
        };

        string At(Slot slot) => $"{Phrases.Clock(slot.Start)}{clock} "
            + $"({Reading.Text(slot.EffectiveBps!.Value, "bps")} on {Words.Count(slot.QuotedTrades, "trade")})";
    }

    /// <summary>Means over the trades of several results.</summary>
    private sealed record Slot(
        TimeSpan Start, long QuotedTrades, double? QuotedBps, double? EffectiveBps, double? RealizedBps,
        double? ImpactBps)
    {
        public static Slot Of(TimeSpan start, List<LiquiditySummary> costs) => new(
            start,
            costs.Sum(cost => (long)cost.QuotedCount),
            Mean(costs, cost => cost.QuotedSpreadBps, cost => cost.QuotedCount),
            Mean(costs, cost => cost.EffectiveSpreadBps, cost => cost.QuotedCount),
            Mean(costs, cost => cost.RealizedSpreadBps, cost => cost.HorizonCount),
            Mean(costs, cost => cost.PriceImpactBps, cost => cost.HorizonCount));

        private static double? Mean(
            List<LiquiditySummary> costs, Func<LiquiditySummary, double?> bps, Func<LiquiditySummary, double> trades) =>
            (costs.Sum(cost => trades(cost) * bps(cost) ?? 0) / costs.Where(cost => bps(cost) is not null).Sum(trades))
            .OrNull();
    }
}
