using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Members' inventories with their patches, and how market makers trade through the day.</summary>
internal static class InventorySections
{
    public static Section? Patches(List<TraderInventory> positions, List<InventoryPatch> patches, TimeZoneInfo? zone)
    {
        ILookup<(string? Symbol, string Trader), TraderInventory> held = positions.ToLookup(position => (position.Symbol, position.Trader));
        ILookup<(string? Symbol, string Trader), InventoryPatch> found = patches.ToLookup(patch => (patch.Symbol, patch.Trader));
        return positions.Count + patches.Count == 0 ? null : new(
            "Inventories and hidden orders",
            "A member's inventory is what it has bought less what it has sold. A directed patch is a stretch in which it trades "
            + "steadily one way, as it does while working a large order in small pieces.",
            Section.Largest(
                held.Select(member => member.Key).Union(found.Select(member => member.Key)),
                member => Math.Max(held[member].Count(), found[member].Sum(patch => patch.TradeCount)),
                "member",
                member => [DrawMember(member.Symbol, member.Trader, [.. held[member]], [.. found[member].OrderBy(patch => patch.FirstIndex)], zone)]));
    }

    public static Section? Initiated(List<MarketMakerInterval> intervals) => intervals.Count == 0 ? null : new(
        "Market makers through the day",
        "A market maker who only supplies liquidity waits for others to trade. One who initiates trades that increase its "
        + "inventory is taking a position. Locals trade for themselves; duals also trade for customers.",
        Section.Largest(intervals.GroupBy(interval => interval.Symbol), symbol => symbol.Sum(interval => interval.Count), "symbol", symbol => [DrawShares([.. symbol])]));

    private static Figure DrawMember(string? symbol, string trader, List<TraderInventory> positions, List<InventoryPatch> patches, TimeZoneInfo? zone)
    {
        List<DateTime?> times = [.. positions.Select(p => p.Time), .. patches.Select(p => p.Start), .. patches.Select(p => p.End)];
        (Func<DateTime, double> Place, Func<Axis> Axis)? time =
            positions.Count > 0 && !times.Contains(null) ? Timeline.Of([.. times.OfType<DateTime>()], zone) : null;
        double Place(DateTime? when, int index) => time?.Place(when!.Value) ?? index;

        positions = [.. positions.OrderBy(position => Place(position.Time, position.Index))];
        double[] levels = positions.Values(position => position.Position);
        List<InventoryPatch> directed = patches.FindAll(patch => patch.IsDirected);
        var chart = new Chart(Words.Titled(symbol, $"member {trader}"), time?.Axis() ?? new LinearAxis { Title = "Trade of the market" });
        Panel panel = chart.Panel(levels.Length > 0 ? "Inventory" : "Net volume of the patch", 240).Level(0);

        // Behind an inventory a patch is a shade; without one it is a bar as high as its volume.
        foreach ((string name, int direction, OxyPlot.OxyColor color) in (ReadOnlySpan<(string, int, OxyPlot.OxyColor)>)[("Buying patch", 1, Palette.Buy), ("Selling patch", -1, Palette.Sell)])
        {
            (double low, double high) = (levels.Append(0).Min(), levels.Append(0).Max());
            panel.Boxes(name, levels.Length > 0 ? color.Faint() : color, directed.Where(patch => patch.Direction == direction).Select(patch =>
                (Place(patch.Start, patch.FirstIndex), Place(patch.End, patch.LastIndex), levels.Length > 0 ? low : 0, levels.Length > 0 ? high : patch.NetVolume)));
        }

        panel.Line("Inventory", Palette.Ink, positions.Values(position => Place(position.Time, position.Index)), levels);
        string ending = positions is [.., var last] ? $" Its inventory ends at {Words.Number(last.Position)}." : "";
        return patches.Count == 0
            ? new Figure($"Member {trader} has no patches in the input.{ending}", chart, Table.Of(
                positions.GroupBy(position => position.Date).Select(day => new
                {
                    Date = day.Key,
                    Lowest = day.Min(position => position.Position),
                    Highest = day.Max(position => position.Position),
                    Last = day.Last().Position,
                })))
            : new Figure(
                $"Member {trader} has {Words.Count(directed.Count(patch => patch.Direction > 0), "buying patch", "buying patches")} and "
                + $"{Words.Count(directed.Count(patch => patch.Direction < 0), "selling patch", "selling patches")}.{ending}",
                chart,
                Table.Of(
                    patches,
                    nameof(InventoryPatch.Start), nameof(InventoryPatch.End), nameof(InventoryPatch.TradeCount), nameof(InventoryPatch.NetVolume),
                    nameof(InventoryPatch.ParticipationRate), nameof(InventoryPatch.AveragePrice), nameof(InventoryPatch.PriceMoveBps)));
    }

    private static Figure DrawShares(List<MarketMakerInterval> intervals)
    {
        static double? Middle(MarketMakerInterval interval) => (interval.Start + interval.End).TotalHours / 2;

        var chart = new Chart(Words.Titled(intervals[0].Symbol, "trades that market makers initiate"), Scale.Hours(intervals.Values(Middle)));
        (Panel initiated, Panel increasing) = (chart.Panel("Share initiated", 170), chart.Panel("Initiated and increasing", 170));
        var findings = new List<string>();
        foreach (IGrouping<TraderClass, MarketMakerInterval> kind in intervals.OrderBy(interval => interval.Start).GroupBy(interval => interval.Class))
        {
            (double[] hours, OxyPlot.OxyColor color) = (kind.Values(Middle), Palette.Of(findings.Count));
            string name = kind.Key == TraderClass.Unknown ? "Members" : $"{kind.Key}s";
            bool compared = kind.Any(interval => interval.EventInitiatedShare is not null);
            initiated.Line(name, color, hours, kind.Values(one => compared ? one.OtherInitiatedShare : one.InitiatedShare), 2)
                .Line($"{name} on event days", color, hours, kind.Values(one => one.EventInitiatedShare), 2, dashed: true);
            increasing.Line(null, color, hours, kind.Values(one => compared ? one.OtherIncreasingShare : one.IncreasingShare), 2)
                .Line(null, color, hours, kind.Values(one => one.EventIncreasingShare), 2, dashed: true);
            string Mean(Func<MarketMakerInterval, double> share) =>
                Words.Percent(kind.Sum(one => one.Count * share(one)) / kind.Sum(one => one.Count));
            findings.Add($"{name} initiate {Mean(one => one.InitiatedShare)} of their trades, and {Mean(one => one.IncreasingShare)} also increase inventory."
                + (kind.Key == TraderClass.Unknown ? " Over all members together the first is one half, since each trade has one initiator." : ""));
        }

        return new Figure(string.Join(' ', findings), chart, Table.Of(intervals));
    }
}
