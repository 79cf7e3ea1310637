using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Members' inventories, with their patches.</summary>
internal static class InventorySections
{
    /// <summary>More shades would run into one another.</summary>
    private const int MostShades = 20;

    private const int MostDates = 9;

    private static readonly (string Name, int Direction, OxyColor Color)[] Sides =
        [("Buying patch", 1, Palette.Buy), ("Selling patch", -1, Palette.Sell)];

    public static Section? Members(List<TraderInventory> positions, List<InventoryPatch> patches, TimeZoneInfo? zone)
    {
        var held = positions.ToLookup(position => (position.Symbol, position.Trader));
        var found = patches.ToLookup(patch => (patch.Symbol, patch.Trader));
        IEnumerable<Member> members =
            from key in held.Select(member => member.Key).Union(found.Select(member => member.Key))
            select new Member(
                key.Symbol,
                key.Trader,
                new Holdings(held[key].Where(position => position.At is null)),
                new Holdings(held[key].Where(position => position.At is not null)),
                [.. found[key].OrderByDescending(patch => patch.Evidence).ThenByDescending(patch => patch.TradeCount)]);
        (string rule, Func<Member, double> size) = Ranking(positions, patches);
        return positions.Count + patches.Count == 0 ? null : new(
            "Inventories and hidden orders",
            "A member's inventory is what it has bought less what it has sold. A directed patch is a stretch in which "
            + "it trades steadily one way, as it does while working a large order in small pieces. Evidence says how "
            + "far a patch stands out from the member's usual flow. A broker's figures are mostly its customers'.",
            Section.Largest(members, size, "member", member => Describe(member, zone), rule))
        {
            Finding = Strongest(patches, zone),
        };
    }

    private static (string Rule, Func<Member, double> Size) Ranking(
        List<TraderInventory> positions, List<InventoryPatch> patches) =>
        positions.Count == 0 && patches.Exists(patch => patch.Evidence > 0)
            ? ("whose patches have the strongest evidence", one => one.Directed.FirstOrDefault()?.Evidence ?? 0)
            : ("with the most trades in their positions or patches", one => one.Trades);

    private static string? Strongest(List<InventoryPatch> patches, TimeZoneInfo? zone) =>
        patches.Where(patch => patch.IsDirected).MaxBy(patch => patch.Evidence) is { Evidence: > 0 } top
            ? Words.Titled(
                top.Symbol,
                $"the strongest evidence of a hidden order is for member {top.Trader}, which {Net(top.NetVolume)} in "
                + Words.Count(top.TradeCount, "trade")
                + (top.Start is { } start ? $", beginning {Phrases.When(start, zone)}." : "."))
            : null;

    private static string Net(double volume) => volume == 0
        ? "bought as much as it sold"
        : $"{(volume > 0 ? "bought" : "sold")} a net {Words.Number(Math.Abs(volume), 8)}";

    private static IEnumerable<Figure> Describe(Member member, TimeZoneInfo? zone)
    {
        if (member.ByTrade.Rows.Count + member.Patches.Count > 0)
        {
            string finding = $"{member.Title}{OnPath(member.ByTrade)}{OnPatches(member)}";
            Table table = member.Patches.Count > 0 ? List(member.Patches) : List(member.ByTrade);
            bool isEmpty = member.ByTrade.Rows.Count == 0 && !member.Directed.Any();
            yield return new Figure(finding, isEmpty ? null : DrawPath(member, zone), table) { Symbol = member.Symbol };
        }

        if (member.AtTimes.Rows.Count > 0)
        {
            yield return DrawDays(member);
        }
    }

    private static string OnPath(Holdings held)
    {
        if (held.Rows is not [.., var last])
        {
            return "";
        }

        string ending = Words.Number(last.Position, 8);
        if (!held.IsWhole)
        {
            return $" last stands at {ending}. The input has its position after only some of its trades.";
        }

        string total = $" {Net(held.Running()[^1])} in {Words.Count(held.Trades, "trade")}";
        return held.Days.Count == 1 ? $"{total}."
            : held.IsCarried ? $"{total} on {Words.Count(held.Days.Count, "day")}."
            : $"{total} on {Words.Count(held.Days.Count, "day")}. Its positions start each day at zero, and the last "
                + $"day ends at {ending}; the line adds the days up.";
    }

    private static string OnPatches(Member member)
    {
        string Counted(string kind, int direction) => Words.Count(
            member.Directed.Count(patch => patch.Direction == direction), $"{kind} patch", $"{kind} patches");

        bool hasPath = member.ByTrade.Rows.Count > 0;
        int unshaded = hasPath ? member.Directed.Count() - MostShades : 0;
        return member.Patches.Count == 0 ? "" : $"{(hasPath ? " It" : "")} has {Counted("buying", 1)} and "
            + $"{Counted("selling", -1)}."
            + (unshaded > 0
                ? Words.Of($" The {MostShades} with the strongest evidence are shaded, and {unshaded:N0} are not.")
                : "");
    }

    private static Chart DrawPath(Member member, TimeZoneInfo? zone)
    {
        List<TraderInventory> rows = member.ByTrade.Rows;
        bool hasPath = rows.Count > 0;
        List<InventoryPatch> patches = [.. hasPath ? member.Directed.Take(MostShades) : member.Directed];
        List<DateTime?> times =
            [.. rows.Select(row => row.Time), .. patches.SelectMany(patch => (DateTime?[])[patch.Start, patch.End])];
        (Func<DateTime, double> Place, Func<Axis> Axis)? time =
            hasPath && !times.Contains(null) ? Timeline.Of([.. times.OfType<DateTime>()], zone) : null;
        double Place(DateTime? when, int index) => time?.Place(when!.Value) ?? index;

        double[] levels = member.ByTrade.IsWhole ? member.ByTrade.Running() : rows.Values(row => row.Position);
        double low = levels.Append(0).Min();
        double high = levels.Append(0).Max();
        var chart = new Chart(
            Words.Titled(member.Symbol, $"member {member.Name}"),
            time?.Axis() ?? new LinearAxis { Title = "Trade of the market" });
        Panel panel = chart.Panel(hasPath ? "Bought less sold" : "Net volume of the patch", 240).Level(0);

        // Behind an inventory a patch is a shade; without one it is a bar as high as its volume.
        foreach ((string name, int direction, OxyColor color) in Sides)
        {
            panel.Boxes(
                name, hasPath ? color.Faint() : color,
                patches.Where(patch => patch.Direction == direction).Select(patch => (
                    Place(patch.Start, patch.FirstIndex),
                    Place(patch.End, patch.LastIndex),
                    low,
                    hasPath ? high : patch.NetVolume)));
        }

        panel.Line("Inventory", Palette.Ink, rows.Values(row => Place(row.Time, row.Index)), levels);
        return chart;
    }

    /// <summary>A position stands at its trading date, which its time need not have: 24:00 is the next day's.</summary>
    private static Figure DrawDays(Member member)
    {
        Holdings held = member.AtTimes;
        int step = (held.Days.Count + MostDates - 1) / MostDates;
        var chart = new Chart(
            Words.Titled(member.Symbol, $"member {member.Name} by day"),
            new Scale(
                "Trading day", -0.6, held.Days.Count - 0.4,
                held.Days.Select((day, index) => ((double)index, Words.Of($"{day[0].Date:d MMM}")))
                    .Where((_, index) => index % step == 0))
            {
                Name = place => Words.Cell(held.Days[(int)Math.Round(place)][0].Date, 0),
            });
        Panel panel = chart.Panel(held.IsCarried ? "Position" : "Bought less sold that day", 200).Level(0);
        List<TimeSpan> times = PositionSections.TimesOf(held.Rows);
        List<TimeSpan> shown = [.. times.TakeLast(Section.MostSubjects)];
        double width = 0.8 / shown.Count;
        foreach ((int slot, TimeSpan at) in shown.Index())
        {
            panel.Boxes(
                $"At {PositionSections.Clock(at)}", Palette.Of(slot),
                from day in held.Days.Index()
                from row in day.Item
                where row.At == at
                let left = day.Index - 0.4 + (slot * width)
                select (left, left + width, 0.0, row.Position));
        }

        TraderInventory peak = held.Rows.MaxBy(row => Math.Abs(row.Position))!;
        return new Figure(
            $"{member.Title} has positions from {Words.Count(held.Trades, "trade")} on "
            + $"{Words.Count(held.Days.Count, "day")}, "
            + (held.IsCarried ? "carried overnight" : "each day counted from zero")
            + $". The largest is {Words.Number(peak.Position, 8)}, at {PositionSections.Clock(peak.At!.Value)} "
            + $"{Phrases.Over([peak.Date])}.".Then(Phrases.Picked(shown.Count, times.Count, "time", "that come last")),
            chart,
            Table.Of(held.Rows.Select(row =>
                new { row.Date, At = PositionSections.Clock(row.At!.Value), Trades = row.Count, row.Position })))
        {
            Symbol = member.Symbol,
        };
    }

    private static Table List(List<InventoryPatch> patches) => Table.Of(patches.Select(patch => new
    {
        patch.Start,
        patch.End,
        patch.Evidence,
        Orders = patch.OrderCount,
        Trades = patch.TradeCount,
        patch.NetVolume,
        patch.ParticipationRate,
        patch.AveragePrice,
        patch.PriceMoveBps,
    }));

    private static Table List(Holdings held) => Table.Of(held.Days.Select(day => new
    {
        day[0].Date,
        Lowest = day.Min(row => row.Position),
        Highest = day.Max(row => row.Position),
        Last = day[^1].Position,
    }));

    /// <param name="Patches">The strongest first.</param>
    private sealed record Member(
        string? Symbol, string Name, Holdings ByTrade, Holdings AtTimes, List<InventoryPatch> Patches)
    {
        public string Title => Words.Titled(Symbol, $"member {Name}");

        public int Trades => Math.Max(Math.Max(ByTrade.Trades, AtTimes.Trades), Patches.Sum(patch => patch.TradeCount));

        public IEnumerable<InventoryPatch> Directed => Patches.Where(patch => patch.IsDirected);
    }
}
