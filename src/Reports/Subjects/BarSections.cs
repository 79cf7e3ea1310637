using MarketMicro.Tapes;
using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Bars as candles, above the volume that was bought and sold.</summary>
internal static class BarSections
{
    /// <summary>Narrower candles could not be told from their wicks.</summary>
    private const int MostCandles = 130;

    private const int MostLabels = 8;

    public static bool HoldsBars(Tape tape) => Array.TrueForAll(
        ["Open", "High", "Low", "Close"], (string name) => tape.Find(name) is NumberColumn or IntegerColumn);

    public static Section? Candles(List<Series> symbols) => symbols.Count == 0 ? null : new(
        "Candles and order flow",
        "A candle's body runs from the open to the close, and its wick from the low to the high. Below, the volume "
        + "that buyers began points up and that of sellers down, and their running difference is the net flow.",
        Section.Largest(symbols, bars => bars.Values("Volume").Known().Sum(), "symbol", bars => [Draw(bars)],
            "with the most volume"));

    private static Figure Draw(Series series)
    {
        List<Candle> bars = Candle.Of(series);
        if (bars.Count == 0)
        {
            return Figure.Note(Words.Titled(series.Symbol, "no bar has prices."));
        }

        Candle all = Candle.Join(bars);
        double signed = all.BuyVolume + all.SellVolume;
        string found = $"over {Words.Count(bars.Count, "bar")} the price goes from {Price(all.OpenPrice)} to "
            + $"{Price(all.ClosePrice)}, between a low of {Price(all.LowPrice)} and a high of {Price(all.HighPrice)}.";
        string? flow = signed > 0 ? $"Buys are {Words.Percent(all.BuyVolume / signed)} of the signed volume." : null;
        (List<Candle> candles, string? joined) = Fit(bars);
        return new Figure(
            Phrases.Join(Words.Titled(series.Symbol, found), flow, joined), Chart(series.Symbol, candles),
            Table.Of(candles))
        {
            Symbol = series.Symbol,
        };

        static string Price(double price) => Words.Number(price, 8);
    }

    /// <summary>Joins bars until they fit. No candle holds part of a day together with another day.</summary>
    private static (List<Candle> Candles, string? Note) Fit(List<Candle> bars)
    {
        if (bars.Count <= MostCandles)
        {
            return (bars, null);
        }

        List<Candle[]> days = [.. bars.GroupBy(bar => bar.Start?.Date).Select(day => day.ToArray())];
        if (4 * days.Count > MostCandles)
        {
            int run = (days.Count + MostCandles - 1) / MostCandles;
            return ([.. days.Chunk(run).Select(some => Candle.Join([.. some.SelectMany(day => day)]))],
                run == 1 ? "Each candle is a day." : Words.Of($"Each candle joins up to {run:N0} days."));
        }

        int room = MostCandles - days.Count + 1;
        int size = (bars.Count + room - 1) / room;
        return ([.. days.SelectMany(day => day.Chunk(size)).Select(Candle.Join)],
            Words.Of($"Each candle joins up to {size:N0} bars of one day."));
    }

    private static Chart Chart(string? symbol, List<Candle> candles)
    {
        var chart = new Chart(Words.Titled(symbol, "candles"), Axis(candles));
        double flat = (candles.Max(one => one.HighPrice) - candles.Min(one => one.LowPrice)) / 500;
        Panel prices = chart.Panel("Price");
        Sticks("Rose", Palette.Green, one => one.ClosePrice > one.OpenPrice);
        Sticks("Fell", Palette.Purple, one => one.ClosePrice < one.OpenPrice);
        Sticks("Unchanged", Palette.Grey, one => one.ClosePrice == one.OpenPrice);
        if (flat == 0)
        {
            prices.Line(null, Palette.Grey, Categories.Places(candles.Count), candles.Values(one => one.ClosePrice));
        }

        if (candles.Exists(one => one.BuyVolume + one.SellVolume > 0))
        {
            chart.Panel("Volume", 130).Level(0)
                .Boxes("Bought", Palette.Buy, Boxes(0.35, one => (0, one.BuyVolume)))
                .Boxes("Sold", Palette.Sell, Boxes(0.35, one => (-one.SellVolume, 0)));
            double net = 0;
            chart.Panel("Net flow", 110).Level(0).Line(
                null, Palette.Ink, Categories.Places(candles.Count),
                candles.Values(one => net += (one.BuyVolume - one.SellVolume).OrNull() ?? 0));
        }
        else if (candles.Exists(one => one.Volume > 0))
        {
            chart.Panel("Volume", 130).Boxes(null, Palette.Grey, Boxes(0.35, one => (0, one.Volume)));
        }

        return chart;

        void Sticks(string name, OxyColor color, Func<Candle, bool> holds) => prices
            .Boxes(null, color, Boxes(candles.Count / 1500.0, one => holds(one) ? (one.LowPrice, one.HighPrice) : null))
            .Boxes(name, color, Boxes(0.35, one => !holds(one) ? null : (
                Math.Min(one.OpenPrice, one.ClosePrice) - flat, Math.Max(one.OpenPrice, one.ClosePrice) + flat)));

        IEnumerable<(double, double, double, double)> Boxes(
            double reach, Func<Candle, (double Bottom, double Top)?> span) =>
            from place in Enumerable.Range(0, candles.Count)
            let box = span(candles[place])
            where box is { } known && double.IsFinite(known.Bottom + known.Top)
            select (place - reach, place + reach, box!.Value.Bottom, box.Value.Top);
    }

    private static Scale Axis(List<Candle> candles)
    {
        List<int> all = [.. Enumerable.Range(0, candles.Count)];
        List<int> days = [.. all.DistinctBy(place => candles[place].Start?.Date)];
        bool byDay = days.Count > 2;
        int gap = (candles.Count + MostLabels - 1) / MostLabels;
        var ticks = new List<(double Place, string Label)>();
        foreach (int place in byDay ? days : all)
        {
            if (ticks.Count == 0 || place - ticks[^1].Place >= gap)
            {
                ticks.Add((place, candles[place].Start switch
                {
                    null => Words.Of($"{place + 1}"),
                    { } start when byDay => Words.Of($"{start:d MMM}"),
                    { } start when days.Count > 1 => Words.Of($"{start:d MMM HH:mm}"),
                    { } start => Phrases.Clock(start.TimeOfDay),
                }));
            }
        }

        string period = candles[0].Start is not { Year: > 1 } first ? "One step a candle"
            : $"{Phrases.Day(first)}{(days.Count > 1 ? $" to {Phrases.Day(candles[^1].Start!.Value)}" : "")}"
            + $"{(first.Kind == DateTimeKind.Utc ? " (UTC)" : "")}, one step a candle";
        return new Scale(period, -1, candles.Count, ticks);
    }
}
