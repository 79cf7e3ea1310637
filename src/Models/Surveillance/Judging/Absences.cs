using MarketMicro.Tapes;

namespace MarketMicro.Surveillance;

/// <summary>Finds the symbols and the days that should have had trades.</summary>
internal static class Absences
{
    private const double LeastScale = 0.15;

    /// <summary>The symbols that traded on the market's previous day and not on this one.</summary>
    public static IEnumerable<Comparison> Symbols(MarketDate today, MarketDate[] earlier) =>
        from last in earlier is [.., var previous] ? previous.Symbols.Values : Enumerable.Empty<DayProfile>()
        where !today.Symbols.ContainsKey(last.Symbol)
        let days = earlier.SkipWhile(date => !date.Symbols.ContainsKey(last.Symbol))
            .Select(date => date.Symbols.GetValueOrDefault(last.Symbol) ?? Empty(last, date.Date)).ToArray()
        where days.Length >= Baseline.Fewest
        select Judge(new Comparison(
            AnomalyKind.MissingSymbol, Empty(last, today.Date), last.Span, 0, days,
            Array.ConvertAll(days, day => (double)day.Total.Trades)));

    /// <summary>The trading days in a range of dates that has no trades, as one finding.</summary>
    /// <param name="calendar">Without one, a day of the week is due if it traded in half the weeks before.</param>
    public static Comparison? Days(DateTime from, DateTime to, MarketDate[] earlier, TradingCalendar? calendar)
    {
        if (earlier.Length < (calendar is null ? Baseline.Fewest : 1))
        {
            return null;
        }

        double weeks = ((earlier[^1].Date - earlier[0].Date).Days + 1) / 7.0;
        DateTime[] due =
        [
            .. Enumerable.Range(0, Math.Max(0, (to - from).Days + 1)).Select(days => from.AddDays(days)).Where(date =>
                calendar?.IsTradingDay(date) ?? 2 * earlier.Count(one => one.Date.DayOfWeek == date.DayOfWeek) > weeks),
        ];
        if (due.Length == 0)
        {
            return null;
        }

        DayProfile last = earlier[^1].Whole;
        Period when = last.Span with { End = last.Span.End + (due[^1] - due[0]).Ticks };
        var missing = new Comparison(
            AnomalyKind.MissingDay, Empty(last, due[0]), when, 0, Array.ConvertAll(earlier, date => date.Whole),
            Array.ConvertAll(earlier, date => (double)date.Trades));

        // A holiday that nobody has named is only as rare as the days that went before can show.
        return calendar is null || earlier.Length < Baseline.Fewest
            ? missing with { Probability = 1.0 / (earlier.Length + 1) }
            : Judge(missing);
    }

    private static Comparison Judge(Comparison missing)
    {
        double noise = Math.Max(LeastScale, 1 / Math.Sqrt(1 + missing.Usual));
        Comparison judged =
            missing.Judged(Baseline.Of(Array.ConvertAll(missing.History, count => -double.LogP1(count)), noise), 0);
        return judged with { Probability = Math.Max(judged.Probability, Math.Exp(-missing.Usual)) };
    }

    private static DayProfile Empty(DayProfile like, DateTime date) => new()
    {
        Symbol = like.Symbol,
        Date = date,
        Origin = like.Origin + (date - like.Date).Ticks,
        Hours = [],
        Waits = [],
    };
}
