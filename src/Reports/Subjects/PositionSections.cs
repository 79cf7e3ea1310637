using MathNet.Numerics.Statistics;
using OxyPlot.Axes;
using Positions = System.Linq.IGrouping<string?, MarketMicro.TraderInventory>;

namespace MarketMicro.Reports;

/// <summary>The spread of positions over traders and days (van der Wel and others, Figures 1 and 4).</summary>
internal static class PositionSections
{
    private const int FewestPositions = 20;
    private const int BinsASide = 20;
    private const int MostTimes = 12;

    public static Section? Spread(List<TraderInventory> positions)
    {
        List<Positions> symbols = [.. positions.Where(row => row.At is not null).GroupBy(row => row.Symbol)
            .OrderByDescending(symbol => symbol.Count())];
        return symbols.Count == 0 || symbols[0].Count() < FewestPositions ? null : new(
            "The spread of positions",
            "Each value is one trader's position on one day, if it had traded by then. Traders who only supply "
            + "liquidity keep close to zero, and a wide spread means that positions are being taken.",
            Section.Largest(symbols, symbol => symbol.Count(), "symbol", Histogram, "with the most positions")
                .Concat(Quartiles(symbols)));
    }

    /// <summary>The times that were asked for, in the order of the trading day.</summary>
    public static List<TimeSpan> TimesOf(IEnumerable<TraderInventory> positions) =>
        [.. positions.DistinctBy(row => row.At).OrderBy(row => row.Time - row.Date).Select(row => row.At!.Value)];

    /// <summary>The end of the day is 24:00.</summary>
    public static string Clock(TimeSpan time) =>
        Words.Of($"{(int)time.TotalHours:00}:{time:mm}") + (time.Seconds > 0 ? Words.Of($":{time:ss}") : "");

    private static IEnumerable<Figure> Histogram(Positions symbol)
    {
        TimeSpan last = TimesOf(symbol)[^1];
        double[] values = At(symbol, last);
        double[] sizes = [.. values.Select(Math.Abs).Order()];

        // A few large positions would press all others into one bar. The middle bar is centred on zero.
        double reach = sizes[(int)(0.95 * sizes.Length)];
        double width = reach > 0 ? Math.Pow(10, Math.Floor(Math.Log10(reach / BinsASide))) : 1;
        width *= Math.Max(1, Math.Ceiling(reach / BinsASide / width));
        var bars = values.CountBy(value => Math.Round(value / width, MidpointRounding.AwayFromZero))
            .Where(bar => Math.Abs(bar.Key) <= BinsASide).OrderBy(bar => bar.Key)
            .Select(bar => new { From = (bar.Key - 0.5) * width, To = (bar.Key + 0.5) * width, Positions = bar.Value })
            .ToList();
        int beyond = values.Length - bars.Sum(bar => bar.Positions);

        var chart = new Chart(
            Words.Titled(symbol.Key, $"positions at {Clock(last)}"), new LinearAxis { Title = "Bought less sold" });
        chart.Panel("Trader-days", 220)
            .Boxes(null, Palette.Blue, bars.Select(bar => (bar.From, bar.To, 0.0, (double)bar.Positions)));
        string found = $"half of the {Words.Count(values.Length, "position")} at {Clock(last)} are within "
            + $"{Words.Number(sizes.Median())} of zero. They range from {Words.Number(values.Min())} to "
            + $"{Words.Number(values.Max())}."
            + (beyond > 0
                ? Words.Of($" The chart leaves out {beyond:N0} beyond ±{Words.Number((BinsASide + 0.5) * width)}.")
                : "");
        yield return new Figure(Words.Titled(symbol.Key, found), chart, Table.Of(bars)) { Symbol = symbol.Key };
    }

    private static IEnumerable<Figure> Quartiles(List<Positions> symbols)
    {
        List<Positions> shown = [.. symbols.Take(Section.MostSubjects)];
        List<TimeSpan> all = TimesOf(shown.SelectMany(symbol => symbol));
        if (all.Count < 2)
        {
            yield break;
        }

        List<TimeSpan> times = [.. all.TakeLast(MostTimes)];
        var boxes = (
            from symbol in shown
            from time in times
            let values = At(symbol, time)
            where values.Length > 0
            select new
            {
                Symbol = symbol.Key,
                At = Clock(time),
                Positions = values.Length,
                FifthPercentile = values.Quantile(0.05),
                LowerQuartile = values.LowerQuartile(),
                UpperQuartile = values.UpperQuartile(),
                NinetyFifthPercentile = values.Quantile(0.95),
            }).ToList();
        List<string> clocks = times.ConvertAll(Clock);
        var chart = new Chart("Positions through the day", Scale.Categories(clocks));
        Panel panel = chart.Panel("Bought less sold", 260).Level(0);
        double width = 0.6 / shown.Count;
        foreach ((int slot, Positions symbol) in shown.Index())
        {
            var own = boxes.Where(box => box.Symbol == symbol.Key)
                .Select(box => (Left: clocks.IndexOf(box.At) - 0.3 + (slot * width), Box: box)).ToList();
            panel.Boxes(null, Palette.Of(slot).Faint(), own.Select(one =>
                (one.Left, one.Left + (0.9 * width), one.Box.FifthPercentile, one.Box.NinetyFifthPercentile)));
            panel.Boxes(symbol.Key, Palette.Of(slot), own.Select(one =>
                (one.Left, one.Left + (0.9 * width), one.Box.LowerQuartile, one.Box.UpperQuartile)));
        }

        var widest = boxes.MaxBy(box => box.UpperQuartile - box.LowerQuartile)!;
        yield return new Figure(
            Words.Titled(
                widest.Symbol,
                $"the middle half of the positions is widest at {widest.At}, from "
                + $"{Words.Number(widest.LowerQuartile)} to {Words.Number(widest.UpperQuartile)}.")
            .Then(
                "A dark box holds the middle half, and a pale one nine in ten.",
                Phrases.Picked(shown.Count, symbols.Count, "symbol", "with the most positions"),
                Phrases.Picked(times.Count, all.Count, "time", "that come last")),
            chart,
            Table.Of(boxes));
    }

    private static double[] At(Positions symbol, TimeSpan time) =>
        symbol.Where(row => row.At == time).Values(row => row.Position);
}
