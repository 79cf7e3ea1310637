using MarketMicro.Tapes;

namespace MarketMicro.Reports;

/// <summary>Bars as candles, above the volume that was bought and sold.</summary>
internal static class BarSections
{
    /// <summary>Narrower candles could not be told from their wicks.</summary>
    private const int MostCandles = 130;

    /// <summary>Where days would get fewer candles each, whole days are drawn.</summary>
    private const int FewestADay = 4;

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
        string finding = Phrases.Join(Words.Titled(series.Symbol, found), flow, Doubts(series), joined);
        return new Figure(finding, new CandleChart(candles).Draw(series.Symbol), Table.Of(candles))
        {
            Symbol = series.Symbol,
        };

        static string Price(double price) => Words.Number(price, 8);
    }

    private static string? Doubts(Series bars) => bars.Tape.Find("Status") is { } statuses
        ? Phrases.Doubts(
            Enumerable.Range(0, bars.Count).Select(i => statuses[bars.Row(i)] as string ?? Statuses.Ok), "bar")
        : null;

    /// <summary>Joins bars until they fit. No candle holds part of a day together with another day.</summary>
    private static (List<Candle> Candles, string? Note) Fit(List<Candle> bars)
    {
        if (bars.Count <= MostCandles)
        {
            return (bars, null);
        }

        List<Candle[]> days = [.. bars.GroupBy(bar => bar.Start?.Date).Select(day => day.ToArray())];
        if (FewestADay * days.Count > MostCandles)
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
}
