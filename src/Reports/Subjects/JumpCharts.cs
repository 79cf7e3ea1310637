using MarketMicro.Numerics;
using MarketMicro.Tapes;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Jumps on their prices, or alone by size (Jondeau, Lahaye and Rockinger, Figures 1 to 3).</summary>
internal static class JumpCharts
{
    public const string Value = "FundamentalValue";

    private static readonly (JumpKind Kind, OxyColor Color, MarkerType Shape)[] Marks =
    [
        (JumpKind.Permanent, Palette.Vermilion, MarkerType.Diamond),
        (JumpKind.Transitory, Palette.Green, MarkerType.Circle),
        (JumpKind.Pending, Palette.Purple, MarkerType.Square),
    ];

    /// <param name="jumps">In order of time, with indices into <paramref name="trades"/>.</param>
    /// <param name="residuals">Whether to split the price's moves into the value's and the rest.</param>
    public static Chart OnPrices(
        Series trades, List<PriceJump> jumps, string title, (double[] Places, Func<Axis> Axis) time, bool residuals)
    {
        double[] prices = [.. trades.Prices];
        double[] values = trades.Values(Value);
        bool hasValue = values.Known().Any();
        var chart = new Chart(Words.Titled(trades.Symbol, title), time.Axis());
        Panel panel = chart.Panel("Price", 280)
            .Band("Predicted band", Palette.Sky, time.Places, trades.Values("LowerBand"), trades.Values("UpperBand"))
            .Line("Price", hasValue ? Palette.Grey : Palette.Blue, time.Places, prices, 1)
            .Line("Fundamental value", Palette.Ink, time.Places, values, 1);
        double[] places = jumps.Values(jump => time.Places[jump.Index]);
        Mark(panel, jumps, places, jumps.Values(jump => jump.Price), named: true);

        if (residuals && hasValue)
        {
            Below("Price less value (bps)", [.. prices.Zip(values, Bps)]);
            Below("Step in value (bps)", Steps(trades, values));
        }
        else
        {
            Below("Price change (bps)", Steps(trades, prices));
        }

        return chart;

        void Below(string name, double[] moves) => Mark(
            chart.Panel(name, 140).Level(0).Line(null, Palette.Grey, time.Places, moves, 1),
            jumps, places, jumps.Values(jump => moves[jump.Index]), named: false);
    }

    public static Chart BySize(IEnumerable<PriceJump> found, string title, TimeZoneInfo? zone)
    {
        List<PriceJump> jumps = [.. found];
        (Func<DateTime, double> Place, Func<Axis> Axis)? time =
            jumps.TrueForAll(jump => jump.Time is not null)
                ? Timeline.Of([.. jumps.Select(jump => jump.Time!.Value)], zone)
                : null;
        double Place(PriceJump jump) => time?.Place(jump.Time!.Value) ?? jump.Index;

        jumps = [.. jumps.OrderBy(Place)];
        var chart = new Chart(title, time?.Axis() ?? new LinearAxis { Title = "Trade" });
        Mark(
            chart.Panel("Size (bps)", 220).Level(0), jumps, jumps.Values(jump => Place(jump)),
            jumps.Values(jump => jump.SizeBps), named: true);
        return chart;
    }

    public static double Bps(double price, double reference) => Units.BasisPoints * Math.Log(price / reference);

    /// <summary>From trade to trade within a day.</summary>
    private static double[] Steps(Series trades, double[] levels)
    {
        double[] steps = [double.NaN, .. levels.Skip(1).Zip(levels, Bps)];
        int first = 0;
        foreach (Series day in trades.Days())
        {
            steps[first] = double.NaN;
            first += day.Count;
        }

        return steps;
    }

    private static void Mark(Panel panel, List<PriceJump> jumps, double[] places, double[] values, bool named)
    {
        double size = jumps.Count > 200 ? 2.5 : 4;
        panel.Dots(
            named ? "May be chance" : null, Palette.Orange, MarkerType.Triangle, places,
            values.Only(i => JumpRanking.MayBeChance(jumps[i])), 0.8 * size, all: true);
        foreach ((JumpKind kind, OxyColor color, MarkerType shape) in Marks)
        {
            panel.Dots(
                named ? $"{kind} jump" : null, color, shape, places,
                values.Only(i => jumps[i].Kind == kind && !JumpRanking.MayBeChance(jumps[i])), size, all: true);
        }
    }
}
