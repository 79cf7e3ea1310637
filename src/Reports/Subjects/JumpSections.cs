using MarketMicro.Tapes;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Price jumps, from the filter's verdict on every trade or from the list of jumps.</summary>
internal static class JumpSections
{
    private const int CloseUp = 150;

    public static bool IsFiltered(Tape tape) => tape.Has(Field.Price)
        && (tape.Find(JumpCharts.Value) is not null || tape.Find("JumpThreshold") is not null);

    /// <summary>Whether some of the jumps were found in these very trades.</summary>
    public static bool FoundIn(List<PriceJump> jumps, Series trades) =>
        jumps.FindAll(jump => jump.Symbol == trades.Symbol) is [_, ..] own && trades.Tape.Has(Field.Price)
        && own.TrueForAll(jump => jump.Index >= 0 && jump.Index < trades.Count && trades.Time(jump.Index) == jump.Time);

    /// <param name="others">Trades without verdicts, on which listed jumps can be marked.</param>
    public static Section? Jumps(List<Series> filtered, List<PriceJump> listed, List<Series> others, TimeZoneInfo? zone)
    {
        List<(Series? Trades, List<PriceJump> Jumps)> symbols =
        [
            .. filtered.Select(trades => ((Series?)trades, Read(trades))),
            .. from jump in listed
               where !filtered.Exists(trades => trades.Symbol == jump.Symbol)
               group jump by jump.Symbol into own
               let jumps = own.OrderBy(jump => jump.Index).ToList()
               select (others.Find(trades => trades.Symbol == own.Key && FoundIn(jumps, trades)), jumps),
        ];
        if (symbols.Count == 0)
        {
            return null;
        }

        List<PriceJump> all = [.. symbols.SelectMany(symbol => symbol.Jumps)];
        var ranking = JumpRanking.For(all);
        List<PriceJump> ranked = ranking.Rank(all);
        List<string?> order = [.. ranked.Select(jump => jump.Symbol).Distinct()];
        string? market = order.Count < 2
            ? null
            : Summary(ranked, $" in {Words.Count(order.Count, "symbol")}", ranking, zone, $" of {ranked[0].Symbol}");
        IEnumerable<Figure> figures = Section.Largest(
            symbols, one => one.Jumps is [var any, ..] ? -order.IndexOf(any.Symbol) : double.MinValue, "symbol",
            one => Draw(one.Trades, one.Jumps, ranking, zone), $"that come first by their {ranking.Superlative}");
        return new Section(
            "Price jumps",
            "A jump is a move beyond the band that earlier trades predicted. It is permanent if the price stays at "
            + "the new level, and transitory if it soon comes back. Some moves leave the band by chance: of a symbol's "
            + "jumps with a q-value under 0.05, about one in twenty is such a false alarm, and the others are marked "
            + "as possibly chance. A basis point (bps) is a hundredth of a percent.",
            market is null || symbols.Count <= Section.MostSubjects
                ? figures
                : figures.Prepend(
                    new Figure(market, JumpCharts.BySize(ranked, "Jumps of all symbols", zone), List(ranked))))
        {
            Finding = market,
        };
    }

    private static List<PriceJump> Read(Series trades)
    {
        double[] prices = [.. trades.Prices];
        double[] expected = trades.Values(nameof(PriceJump.ExpectedPrice));
        double[] qValues = trades.Values(nameof(PriceJump.QValue));
        Column? kinds = trades.Tape.Find(nameof(JumpKind));
        return
        [
            .. from index in Enumerable.Range(0, trades.Count)
               let kind = kinds?[trades.Row(index)] as string
               where !string.IsNullOrEmpty(kind) && Enum.IsDefined(typeof(JumpKind), kind)
               select new PriceJump
               {
                   Symbol = trades.Symbol,
                   Time = trades.Time(index),
                   Index = index,
                   Kind = Enum.Parse<JumpKind>(kind),
                   Price = prices[index],
                   ExpectedPrice = expected[index],
                   SizeBps = JumpCharts.Bps(prices[index], expected[index]),
                   TailProbability = double.NaN,
                   QValue = qValues[index].OrNull(),
               },
        ];
    }

    private static string Summary(
        List<PriceJump> ranked, string among, JumpRanking ranking, TimeZoneInfo? zone, string whose = "")
    {
        string count = $"{Words.Count(ranked.Count, "jump")}{among}";
        if (ranked is not [var first, ..])
        {
            return $"{count}.";
        }

        IEnumerable<string> kinds = ranked.CountBy(jump => jump.Kind).OrderBy(kind => kind.Key)
            .Select(kind => Words.Of($"{kind.Value:N0} {kind.Key}").ToLowerInvariant());
        int clear = ranked.Count(jump => jump.QValue < JumpRanking.ClearLevel);
        return $"{count}: {string.Join(", ", kinds)}."
            + (ranked.Exists(jump => jump.QValue is null)
                ? ""
                : Words.Of($" {clear:N0} {(clear == 1 ? "has" : "have")} a q-value under {JumpRanking.ClearLevel}."))
            + $" The {ranking.Superlative} is a {$"{first.Kind}".ToLowerInvariant()} "
            + $"{(first.SizeBps < 0 ? "fall" : "rise")}{whose} by {Words.Number(Math.Abs(first.SizeBps), 3)} bps"
            + (first.Time is { } time ? $", {Phrases.When(time, zone)}." : ".");
    }

    private static IEnumerable<Figure> Draw(
        Series? trades, List<PriceJump> jumps, JumpRanking ranking, TimeZoneInfo? zone)
    {
        string? symbol = trades is null ? jumps[0].Symbol : trades.Symbol;
        List<PriceJump> ranked = ranking.Rank(jumps);
        bool isLong = trades is { Count: > 3 * CloseUp };
        string among = trades is null ? "" : $" in {Words.Count(trades.Count, "trade")}";
        Chart chart = trades is null
            ? JumpCharts.BySize(jumps, Words.Titled(symbol, "jumps"), zone)
            : JumpCharts.OnPrices(trades, jumps, "price and jumps", Timeline.Of(trades), residuals: !isLong);
        string found = Summary(ranked, among, ranking, trades?.Tape.Zone ?? zone);
        yield return new Figure(Words.Titled(symbol, found), chart, List(ranked)) { Symbol = symbol };

        if (isLong && ranked is [var first, ..] && IsFiltered(trades!.Tape))
        {
            int start = Math.Clamp(first.Index - (CloseUp / 2), 0, trades.Count - CloseUp);
            List<PriceJump> near = jumps.FindAll(jump => jump.Index >= start && jump.Index < start + CloseUp);
            double[] places = [.. Enumerable.Range(start, CloseUp).Select(index => (double)index)];
            yield return new Figure(
                $"The {CloseUp} trades around the {ranking.Superlative}, one step a trade.",
                JumpCharts.OnPrices(
                    trades.Slice(start, CloseUp), near.ConvertAll(jump => jump with { Index = jump.Index - start }),
                    $"the {ranking.Superlative}", (places, () => new LinearAxis { Title = "Trade" }), residuals: true),
                List(near));
        }
    }

    private static Table List(List<PriceJump> jumps) => Table.Of(jumps.Select(jump => new
    {
        jump.Symbol,
        jump.Time,
        jump.Index,
        jump.Kind,
        jump.Price,
        jump.ExpectedPrice,
        jump.SizeBps,
        jump.PeakBps,
        jump.TailProbability,
        jump.QValue,
    }));
}
