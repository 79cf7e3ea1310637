using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Members' inventories, with their patches.</summary>
internal static class InventorySections
{
    private static readonly (string Name, int Direction, OxyColor Color)[] Sides =
        [("Buying patch", 1, Palette.Buy), ("Selling patch", -1, Palette.Sell)];

    public static Section? Patches(List<TraderInventory> positions, List<InventoryPatch> patches, TimeZoneInfo? zone)
    {
        var held = positions.ToLookup(position => (position.Symbol, position.Trader));
        var found = patches.ToLookup(patch => (patch.Symbol, patch.Trader));
        IEnumerable<Member> members =
            from key in held.Select(member => member.Key).Union(found.Select(member => member.Key))
            select new Member(key.Symbol, key.Trader, [.. held[key]], [.. found[key].OrderBy(p => p.FirstIndex)]);
        return positions.Count + patches.Count == 0 ? null : new(
            "Inventories and hidden orders",
            "A member's inventory is what it has bought less what it has sold. A directed patch is a stretch in which "
            + "it trades steadily one way, as it does while working a large order in small pieces.",
            Section.Largest(members, member => member.Trades, "member", member => [Describe(member, zone)]));
    }

    private static Figure Describe(Member member, TimeZoneInfo? zone)
    {
        string Counted(string kind, int direction) =>
            Words.Count(member.Directed(direction).Count(), $"{kind} patch", $"{kind} patches");

        string ending = member.Positions is [.., var last] ? $" It ends holding {Words.Number(last.Position)}." : "";
        return member.Patches.Count > 0
            ? new Figure(
                $"Member {member.Name} has {Counted("buying", 1)} and {Counted("selling", -1)}.{ending}",
                Draw(member, zone),
                Table.Of(member.Patches.Select(patch => new
                {
                    patch.Start,
                    patch.End,
                    patch.TradeCount,
                    patch.NetVolume,
                    patch.ParticipationRate,
                    patch.AveragePrice,
                    patch.PriceMoveBps,
                })))
            : new Figure(
                $"Member {member.Name} has no patches in the input.{ending}",
                Draw(member, zone),
                Table.Of(member.Positions.GroupBy(position => position.Date).Select(day => new
                {
                    Date = day.Key,
                    Lowest = day.Min(position => position.Position),
                    Highest = day.Max(position => position.Position),
                    Last = day.Last().Position,
                })));
    }

    private static Chart Draw(Member member, TimeZoneInfo? zone)
    {
        bool hasInventory = member.Positions.Count > 0;
        List<DateTime?> times =
            [.. member.Positions.Select(p => p.Time), .. member.Patches.SelectMany(p => (DateTime?[])[p.Start, p.End])];
        (Func<DateTime, double> Place, Func<Axis> Axis)? time =
            hasInventory && !times.Contains(null) ? Timeline.Of([.. times.OfType<DateTime>()], zone) : null;
        double Place(DateTime? when, int index) => time?.Place(when!.Value) ?? index;

        List<TraderInventory> positions = [.. member.Positions.OrderBy(p => Place(p.Time, p.Index))];
        double[] levels = positions.Values(position => position.Position);
        (double low, double high) = (levels.Append(0).Min(), levels.Append(0).Max());
        var chart = new Chart(
            Words.Titled(member.Symbol, $"member {member.Name}"),
            time?.Axis() ?? new LinearAxis { Title = "Trade of the market" });
        Panel panel = chart.Panel(hasInventory ? "Inventory" : "Net volume of the patch", 240).Level(0);

        // Behind an inventory a patch is a shade; without one it is a bar as high as its volume.
        foreach ((string name, int direction, OxyColor color) in Sides)
        {
            panel.Boxes(name, hasInventory ? color.Faint() : color, member.Directed(direction).Select(patch => (
                Place(patch.Start, patch.FirstIndex),
                Place(patch.End, patch.LastIndex),
                low,
                hasInventory ? high : patch.NetVolume)));
        }

        panel.Line("Inventory", Palette.Ink, positions.Values(p => Place(p.Time, p.Index)), levels);
        return chart;
    }

    private sealed record Member(
        string? Symbol, string Name, List<TraderInventory> Positions, List<InventoryPatch> Patches)
    {
        public int Trades => Math.Max(Positions.Count, Patches.Sum(patch => patch.TradeCount));

        public IEnumerable<InventoryPatch> Directed(int direction) =>
            Patches.Where(patch => patch.IsDirected && patch.Direction == direction);
    }
}
