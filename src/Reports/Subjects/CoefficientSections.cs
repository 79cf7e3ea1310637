using MarketMicro.Impact;
using MarketMicro.Tapes;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Impact as the jump filter learns it (Jondeau, Lahaye and Rockinger, Figures 5 to 7).</summary>
internal static class CoefficientSections
{
    private static readonly (string Name, int Direction, OxyColor Color)[] Sides =
        [("Buy", 1, Palette.Buy), ("Sell", -1, Palette.Sell)];

    private static readonly string[] Parts = ["Permanent", "Transitory"];

    /// <param name="impacts">Estimates from the whole sample, to draw as levels.</param>
    public static Section? OverTime(List<Series> filtered, List<PriceImpact> impacts) =>
        filtered.FindAll(HasCoefficients) is [_, ..] fitted
            ? new Section(
                "Impact over time",
                "The model's coefficients as it learns them. A sign coefficient is the move caused by a trade's "
                + "direction, and a size coefficient the further move for each unit of log size. Together they give "
                + "the impact of a large trade. These running estimates are not checked against later prices. The "
                + "first twentieth of the trades, where they swing widely, is left out.",
                Section.Largest(
                    fitted, trades => trades.Count, "symbol",
                    trades => Draw(trades, impacts.Find(impact => impact.Symbol == trades.Symbol))))
            : null;

    private static bool HasCoefficients(Series trades) =>
        trades.Values(nameof(PriceImpact.BuyPermanentSign)).Any(value => Math.Abs(value) > 0);

    private static IEnumerable<Figure> Draw(Series trades, PriceImpact? whole)
    {
        Series settled = trades.Slice(trades.Count / 20, trades.Count - (trades.Count / 20));
        var coverage = new Coverage(trades);
        double size =
            whole?.TradeSize ?? coverage.MeanSize * (coverage.SizesVary ? ImpactEstimator.DefaultSizeMultiple : 1);
        return [DrawImpact(settled, size, new TradeFeed(trades).LogSize(size), whole), DrawCoefficients(settled)];
    }

    private static Figure DrawImpact(Series trades, double size, double logSize, PriceImpact? whole)
    {
        double[] Impact(string effect, int direction) => [.. trades.Values($"{effect}Sign")
            .Zip(trades.Values($"{effect}Size"), (sign, slope) => direction * (sign + (slope * logSize)))];

        (double[] places, Func<Axis> axis) = Timeline.Of(trades);
        var chart = new Chart(Words.Titled(trades.Symbol, "impact of a large trade over time"), axis());
        double?[,] levels =
        {
            { whole?.BuyPermanentBps, whole?.SellPermanentBps },
            { whole?.BuyTransitoryBps, whole?.SellTransitoryBps },
        };
        var rows = new List<Estimate>();
        foreach ((int row, string part) in Parts.Index())
        {
            Panel panel = chart.Panel($"{part} (bps)", 170).Level(0);
            foreach ((int column, (string side, int direction, OxyColor color)) in Sides.Index())
            {
                double[] impact = Impact(side + part, direction);
                double level = levels[row, column] ?? double.NaN;
                panel.MeanLine(row == 0 ? side : null, color, places, impact).Line(
                    row == 0 ? $"{side}, whole sample" : null, color, [places[0], places[^1]], [level, level],
                    dashed: true);
                rows.Add(Estimate.Of(side + part, impact));
            }
        }

        string of = size > 0 ? $" of {Words.Number(size, 3)}" : "";
        return new Figure(
            Words.Titled(
                trades.Symbol,
                $"on average over the running estimates, a buy{of} moves the price by "
                + $"{Words.Number(rows[0].MeanBps, 2)} bps for good, and a sell by {Words.Number(rows[1].MeanBps, 2)} "
                + "bps."),
            chart,
            Table.Of(rows))
        {
            Symbol = trades.Symbol,
        };
    }

    private static Figure DrawCoefficients(Series trades)
    {
        (double[] places, Func<Axis> axis) = Timeline.Of(trades);
        var chart = new Chart(Words.Titled(trades.Symbol, "impact coefficients"), axis());
        var rows = new List<Estimate>();
        foreach (string term in (string[])["Sign", "Size"])
        {
            Panel panel = chart.Panel($"{term} coefficient (bps)", 170).Level(0);
            foreach (string part in Parts)
            {
                foreach ((string side, _, OxyColor color) in Sides)
                {
                    double[] values = trades.Values(side + part + term);
                    panel.MeanLine(
                        term == "Sign" ? Words.Heading(side + part) : null, color, places, values, part != Parts[0]);
                    rows.Add(Estimate.Of(side + part + term, values));
                }
            }
        }

        return new Figure(
            Words.Titled(
                trades.Symbol,
                $"the permanent sign coefficient ends at {Words.Number(rows[0].AtTheEndBps, 2)} bps for buys and "
                + $"{Words.Number(rows[1].AtTheEndBps, 2)} bps for sells."),
            chart,
            Table.Of(rows));
    }

    private sealed record Estimate(string Effect, double MeanBps, double AtTheEndBps)
    {
        public static Estimate Of(string name, double[] values) =>
            new(Words.Heading(name), values.Known().DefaultIfEmpty().Average(), values.Known().LastOrDefault());
    }
}
