using MarketMicro.Numerics;
using MarketMicro.Tapes;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>Price jumps, from the filter's verdict on every trade or from the list of jumps.</summary>
internal static class JumpSections
{
    private const string Value = "FundamentalValue";
    private const int CloseUp = 150;

    private static readonly (JumpKind Kind, OxyColor Color, MarkerType Shape)[] Marks =
    [
        (JumpKind.Permanent, Palette.Vermilion, MarkerType.Diamond),
        (JumpKind.Transitory, Palette.Green, MarkerType.Circle),
        (JumpKind.Pending, Palette.Purple, MarkerType.Square),
    ];

    private static readonly (string Name, OxyColor Color, bool Dashed)[] Effects =
    [
        ("BuyPermanent", Palette.Buy, false), ("BuyTransitory", Palette.Buy, true),
        ("SellPermanent", Palette.Sell, false), ("SellTransitory", Palette.Sell, true),
    ];

    public static bool IsFiltered(Tape tape) => tape.Has(Field.Price) && tape.Find(Value) is not null;

    /// <summary>Whether some of the jumps were found in these very trades.</summary>
    public static bool FoundIn(List<PriceJump> jumps, Series trades) =>
        jumps.FindAll(jump => jump.Symbol == trades.Symbol) is [_, ..] own && trades.Tape.Has(Field.Price)
        && own.TrueForAll(jump => jump.Index >= 0 && jump.Index < trades.Count && trades.Time(jump.Index) == jump.Time);

    /// <param name="others">Trades without verdicts, on which listed jumps can be marked.</param>
    public static Section? Jumps(List<Series> filtered, List<PriceJump> listed, List<Series> others, TimeZoneInfo? zone)
    {
        IEnumerable<(Series? Trades, List<PriceJump> Jumps)> symbols = filtered
            .Select(trades => ((Series?)trades, Read(trades)))
            .Concat(
                from jump in listed
                where !filtered.Exists(trades => trades.Symbol == jump.Symbol)
                group jump by jump.Symbol into own
                select (others.Find(trades => FoundIn([.. own], trades)), own.OrderBy(jump => jump.Index).ToList()));
        return filtered.Count + listed.Count == 0 ? null : new(
            "Price jumps",
            "A jump is a trade outside the band that earlier trades predicted for it. It is permanent if the next "
            + "trades stay at the new level, which means that the fundamental value moved, and transitory if the price "
            + "soon comes back. A basis point (bps) is a hundredth of a percent.",
            Section.Largest(
                symbols, one => one.Trades?.Count ?? one.Jumps.Count, "symbol",
                one => Draw(one.Trades, one.Jumps, zone)));
    }

    public static Section? Coefficients(List<Series> filtered) =>
        filtered.FindAll(HasCoefficients) is [_, ..] fitted
            ? new Section(
                "Impact over time",
                "The model's coefficients as it learns them, trade by trade. A sign coefficient is the move caused by "
                + "a trade's direction, and a size coefficient the further move for each unit of log size. The first "
                + "twentieth of the trades, where the estimates still swing widely, is left out.",
                Section.Largest(fitted, trades => trades.Count, "symbol", trades => [DrawCoefficients(trades)]))
            : null;

    private static bool HasCoefficients(Series trades) =>
        trades.Values(nameof(PriceImpact.BuyPermanentSign)).Any(value => Math.Abs(value) > 0);

    private static List<PriceJump> Read(Series trades)
    {
        (double[] prices, double[] expected) = ([.. trades.Prices], trades.Values(nameof(PriceJump.ExpectedPrice)));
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
                   SizeBps = Units.BasisPoints * Math.Log(prices[index] / expected[index]),
               },
        ];
    }

    private static IEnumerable<Figure> Draw(Series? trades, List<PriceJump> jumps, TimeZoneInfo? zone)
    {
        PriceJump? largest = jumps.MaxBy(jump => Math.Abs(jump.SizeBps));
        string among = trades is null ? "" : $" in {Words.Count(trades.Count, "trade")}";
        IEnumerable<string> kinds = jumps.GroupBy(jump => jump.Kind).OrderBy(kind => kind.Key)
            .Select(kind => $"{kind.Count()} {kind.Key}".ToLowerInvariant());
        string details = largest is null
            ? ""
            : $": {string.Join(", ", kinds)}. The largest is {Words.Number(largest.SizeBps, 3)} bps";
        Chart chart = trades is null
            ? SizeChart(jumps, zone)
            : PriceChart(trades, jumps, 0, "price and jumps", Timeline.Of(trades));
        yield return new Figure($"{Words.Count(jumps.Count, "jump")}{among}{details}.", chart, List(jumps));

        if (largest is not null && trades is { Count: > 3 * CloseUp } && IsFiltered(trades.Tape))
        {
            int start = Math.Clamp(largest.Index - (CloseUp / 2), 0, trades.Count - CloseUp);
            List<PriceJump> near = jumps.FindAll(jump => jump.Index >= start && jump.Index < start + CloseUp);
            double[] places = [.. Enumerable.Range(start, CloseUp).Select(index => (double)index)];
            yield return new Figure(
                $"The {CloseUp} trades around the largest jump, one step a trade.",
                PriceChart(
                    trades.Slice(start, CloseUp), near, start, "the largest jump",
                    (places, () => new LinearAxis { Title = "Trade" })),
                List(near));
        }
    }

    private static Table List(List<PriceJump> jumps) => Table.Of(jumps.OrderByDescending(jump => Math.Abs(jump.SizeBps))
        .Select(jump => new { jump.Time, jump.Index, jump.Kind, jump.Price, jump.ExpectedPrice, jump.SizeBps }));

    private static Chart PriceChart(
        Series trades, List<PriceJump> jumps, int first, string title, (double[] Places, Func<Axis> Axis) time)
    {
        var chart = new Chart(Words.Titled(trades.Symbol, title), time.Axis());
        Panel panel = chart.Panel("Price", 320)
            .Band("Predicted band", Palette.Sky, time.Places, trades.Values("LowerBand"), trades.Values("UpperBand"))
            .Line("Price", IsFiltered(trades.Tape) ? Palette.Grey : Palette.Blue, time.Places, [.. trades.Prices], 1)
            .Line("Fundamental value", Palette.Ink, time.Places, trades.Values(Value), 1);
        Mark(panel, jumps, jumps.Values(jump => time.Places[jump.Index - first]), jumps.Values(jump => jump.Price));
        return chart;
    }

    private static Chart SizeChart(List<PriceJump> jumps, TimeZoneInfo? zone)
    {
        (Func<DateTime, double> Place, Func<Axis> Axis)? time =
            jumps.TrueForAll(jump => jump.Time is not null)
                ? Timeline.Of([.. jumps.Select(jump => jump.Time!.Value)], zone)
                : null;
        var chart = new Chart(
            Words.Titled(jumps[0].Symbol, "jumps"), time?.Axis() ?? new LinearAxis { Title = "Trade" });
        Mark(
            chart.Panel("Size (bps)").Level(0), jumps,
            jumps.Values(jump => time?.Place(jump.Time!.Value) ?? jump.Index), jumps.Values(jump => jump.SizeBps));
        return chart;
    }

    private static void Mark(Panel panel, List<PriceJump> jumps, double[] places, double[] values)
    {
        foreach ((JumpKind kind, OxyColor color, MarkerType shape) in Marks)
        {
            panel.Dots(
                $"{kind} jump", color, shape, places, values.Only(i => jumps[i].Kind == kind),
                jumps.Count > 200 ? 2.5 : 4, all: true);
        }
    }

    private static Figure DrawCoefficients(Series trades)
    {
        Series settled = trades.Slice(trades.Count / 20, trades.Count - (trades.Count / 20));
        (double[] places, Func<Axis> axis) = Timeline.Of(settled);
        var chart = new Chart(Words.Titled(trades.Symbol, "impact coefficients"), axis());
        var last = new List<object>();
        foreach (string term in (string[])["Sign", "Size"])
        {
            Panel panel = chart.Panel($"{term} coefficient (bps)", 170).Level(0);
            foreach ((string effect, OxyColor color, bool dashed) in Effects)
            {
                double[] values = settled.Values(effect + term);
                panel.MeanLine(term == "Sign" ? Words.Heading(effect) : null, color, places, values, dashed);
                last.Add(new { Coefficient = Words.Heading(effect + term), AtTheEndBps = values[^1] });
            }
        }

        return new Figure(
            "Each day starts from what the day before learned, and may then move away from it.", chart, Table.Of(last));
    }
}
