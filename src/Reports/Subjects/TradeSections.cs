using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Signed trades, and quotes.</summary>
internal static class TradeSections
{
    private const int CloseUp = 120;

    public static Section? Signs(List<Series> symbols) => symbols.Count == 0 ? null : new(
        "Buys and sells",
        "A trade is a buy if the buyer began it by taking an offer, and a sell if the seller did. Buys tend to lie "
        + "above the efficient price, the value between bid and ask, and sells below it. A buy probability near one "
        + "half marks a guess.",
        Section.Largest(symbols, trades => trades.Count, "symbol", DrawSigned));

    public static Section? Quotes(List<Series> symbols) => symbols.Count == 0 ? null : new(
        "Quotes",
        "A long series is thinned to the highest and lowest price of each stretch, so no extreme is lost.",
        Section.Largest(
            symbols, quotes => quotes.Count, "symbol", quotes => [DrawQuotes(quotes)], "with the most quotes"));

    private static IEnumerable<Figure> DrawSigned(Series trades)
    {
        ReadOnlySpan<sbyte> signs = trades.Signs;
        string found =
            $"of {Words.Count(trades.Count, "trade")}, {Words.Percent((double)signs.Count((sbyte)1) / trades.Count)} "
            + $"are buys and {Words.Percent((double)signs.Count((sbyte)-1) / trades.Count)} sells."
            + (trades.HasGuessedSigns() ? " The signs are inferred from prices." : "");
        yield return new Figure(
            Words.Titled(trades.Symbol, found), SignedChart(trades, "signed trades", Timeline.Of(trades)), Days(trades))
        {
            Symbol = trades.Symbol,
        };

        if (trades.Count > 3 * CloseUp)
        {
            Series day = trades.Days().MaxBy(one => one.Count)!;
            int start = Math.Max(0, (day.Count - CloseUp) / 2);
            Series close = day.Slice(start, Math.Min(CloseUp, day.Count));
            double[] efficient = close.Values("EfficientPrice");
            double[] probability = close.Values("BuyProbability");
            double[] places = [.. Enumerable.Range(start + 1, close.Count).Select(number => (double)number)];
            yield return new Figure(
                $"A close-up of {close.Count} trades from the middle of the busiest day, one step a trade.",
                SignedChart(close, "trade by trade", (places, () => new LinearAxis { Title = "Trade of the day" })),
                Table.Of(Enumerable.Range(0, close.Count).Select(i => new
                {
                    Time = close.Time(i)?.OnClock(close.Tape.Zone),
                    Price = close.Prices[i],
                    Side = close.Signs[i] switch { > 0 => "buy", < 0 => "sell", _ => null },
                    BuyProbability = probability[i],
                    EfficientPrice = efficient[i],
                })));
        }
    }

    private static Chart SignedChart(Series trades, string title, (double[] Places, Func<Axis> Axis) time)
    {
        double[] prices = [.. trades.Prices];
        sbyte[] signs = [.. trades.Signs];
        bool isLong = trades.Count > Thinning.Buckets;
        double size = isLong ? 1.8 : 3.5;
        var chart = new Chart(Words.Titled(trades.Symbol, title), time.Axis());
        chart.Panel("Price")
            .Dots("Buy", Palette.Buy, MarkerType.Triangle, time.Places, prices.Only(i => signs[i] > 0), size)
            .Dots("Sell", Palette.Sell, Panel.DownTriangle, time.Places, prices.Only(i => signs[i] < 0), size)
            .Dots("No sign", Palette.Grey, MarkerType.Circle, time.Places, prices.Only(i => signs[i] == 0), size)
            .Line("Efficient price", Palette.Ink, time.Places, trades.Values("EfficientPrice"), isLong ? 0.7 : 1.3);
        if (trades.Values("BuyProbability") is var probabilities && probabilities.Known().Any())
        {
            chart.Panel(isLong ? "Buy probability (mean)" : "Buy probability", 130).ForShares().Level(0.5)
                .MeanLine(null, Palette.Buy, time.Places, probabilities);
        }

        return chart;
    }

    private static Figure DrawQuotes(Series quotes)
    {
        static double[] Spreads(Series series) =>
            [.. series.Asks.ToArray().Zip(series.Bids.ToArray(), Numerics.Decimals.Difference)];

        (double[] places, Func<Axis> axis) = Timeline.Of(quotes);
        var chart = new Chart(Words.Titled(quotes.Symbol, "quotes"), axis());
        chart.Panel("Price").Line("Ask", Palette.Vermilion, places, [.. quotes.Asks])
            .Line("Bid", Palette.Blue, places, [.. quotes.Bids]);
        chart.Panel("Spread (mean)", 130).MeanLine(null, Palette.Green, places, Spreads(quotes));
        return new Figure(
            Words.Titled(
                quotes.Symbol, $"{Words.Count(quotes.Count, "quote")} on {Words.Count(quotes.Days().Count, "day")}."),
            chart,
            Table.Of(quotes.Days()
                .Select(day => new { day.Date, Quotes = day.Count, MeanSpread = Spreads(day).Known().Mean() })))
        {
            Symbol = quotes.Symbol,
        };
    }

    private static Table Days(Series trades) => Table.Of(trades.Days().Select(day => new
    {
        day.Date,
        Trades = day.Count,
        Buys = day.Signs.Count((sbyte)1),
        Sells = day.Signs.Count((sbyte)-1),
        MeanHalfSpread = day.Values("HalfSpread").Known().Mean(),
    }));
}
