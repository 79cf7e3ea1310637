using System.Globalization;
using MarketMicro.Numerics;

namespace MarketMicro.Surveillance;

/// <summary>Turns findings into results. A sentence says what happened and what is usual, and never why.</summary>
internal static class AnomalyWording
{
    public const string ShortHistory = "Too little history, so compared with other symbols";
    public const string MaybeHoliday = "It may be a holiday: give -TradingDay and -Holiday";

    private const double LeastProbability = 1e-300;
    private const int NamesShown = 3;

    public static MarketAnomaly Describe(Finding finding, bool hasCalendar)
    {
        Comparison test = finding.Test;
        return new MarketAnomaly
        {
            Symbol = test.Symbols is null && test.Day.Symbol != "" ? test.Day.Symbol : null,
            Source = test.Day.Source,
            Date = test.Day.Date,
            Start = Start(test),
            End = End(test),
            Kind = test.Kind,
            Observed = Decimals.Snap(test.Observed),
            Usual = Decimals.Snap(test.Usual),
            Score = -Math.Log10(Math.Max(test.Probability, LeastProbability)),
            QValue = finding.QValue,
            Trader = test.Symbols is null ? test.Trader : null,
            SymbolCount = test.Symbols?.Length ?? 1,
            Explanation = Sentence(test),
            History = string.Join(' ', test.History.Select(value => Text(value, "G7"))),
            HistoryDates = test.IsAmongPeers ? "" : string.Join(' ', test.Others.Select(day => Text(day.Date))),
            Status = test.IsAmongPeers ? ShortHistory
                : test.Kind == AnomalyKind.MissingDay && !hasCalendar ? MaybeHoliday
                : Statuses.Ok,
        };
    }

    private static DateTime Start(Comparison test) => new(test.Day.Origin + test.When.Start);

    private static DateTime End(Comparison test) => new(test.Day.Origin + test.When.End);

    private static string Sentence(Comparison test)
    {
        string usually = !test.IsAmongPeers ? "on a usual day"
            : test.Kind is AnomalyKind.Volume or AnomalyKind.Patch ? "in similar symbols at this price"
            : "in similar symbols";
        string fact = Fact(test, usually);
        return test.Symbols switch
        {
            null => $"{char.ToUpperInvariant(fact[0])}{fact[1..]}.",
            _ when test.Day.Symbol == "" =>
                $"Across the market, in the average of {test.Symbols.Length} symbols, {fact}.",
            var names => $"{names.Length} symbols stood out together ({string.Join(", ", names.Take(NamesShown))}"
                + $"{(names.Length > NamesShown ? " and others" : "")}): in {test.Day.Symbol}, for one, {fact}.",
        };
    }

    private static string Fact(Comparison test, string usually)
    {
        string hours = $"from {Text(Start(test), "HH:mm")} to {Text(End(test), "HH:mm")}";
        string observed = Number(test.Observed);
        string usual = $"{Number(test.Usual)} {usually}";
        string shares = $"{Percent(test.Observed)} of the volume";
        string moved = test.Direction > 0 ? "rose" : "fell";
        return test.Kind switch
        {
            AnomalyKind.Volume => $"volume {hours} was {observed}, against {usual}"
                + (test.SizeRatio is { } ratio ? $", with trades {Text(ratio, "0.#")} times the size" : ""),
            AnomalyKind.Volatility => $"volatility {hours} was {observed} basis points, against {usual}",
            AnomalyKind.Spread => $"the spread {hours} averaged {observed} basis points, against {usual}",
            AnomalyKind.Imbalance => $"{Percent((1 + test.Observed) / 2)} of the "
                + (test.Day.HasSigns ? $"orders {hours} were buys" : $"price changes {hours} were rises")
                + $", against {Percent((1 + test.Usual) / 2)} {usually}",
            AnomalyKind.Jump => $"the price {moved} {observed} basis points in one trade at "
                + $"{Text(End(test), "HH:mm:ss")}{Outcome(test.Day.Jump)}, against a largest move of {usual}",
            AnomalyKind.Silence => $"nothing traded {hours}, {Duration(test.Observed)} of trading time, against a "
                + $"longest wait of {Duration(test.Usual)} {usually}",
            AnomalyKind.MissingSymbol => $"the symbol had no trades while others did, against {usual}",
            AnomalyKind.MissingDay when test.When.End < TimeSpan.TicksPerDay =>
                $"there were no trades on {Text(test.Day.Date, "dddd yyyy-MM-dd")}, against {usual}",
            AnomalyKind.MissingDay =>
                $"there were no trades from {Text(Start(test))} to {Text(End(test))}, against {usual}",
            AnomalyKind.CloseReversal => $"the price {moved} in the last half hour and the next morning undid "
                + $"{observed} basis points of that, against a closing move of {usual}",
            AnomalyKind.Patch => $"member {test.Trader} {(test.Direction > 0 ? "bought" : "sold")} a net {observed} "
                + $"{hours}, against a largest patch of {usual}",
            AnomalyKind.MemberShare => $"member {test.Trader} was a party to {shares}, against "
                + $"{Percent(test.Usual)} for the largest member {usually}",
            _ => $"{shares} had one member on both sides, most of all member {test.Trader}, against "
                + $"{Percent(test.Usual)} {usually}",
        };
    }

    private static string Outcome(JumpKind? kind) =>
        kind switch { JumpKind.Permanent => " and stayed", JumpKind.Transitory => " and came back", _ => "" };

    private static string Number(double value) => Text(value, Math.Abs(value) >= 100 ? "N0" : "G3");

    private static string Percent(double share) => Text(share, share is > 0 and < 0.1 ? "0.0%" : "0%");

    private static string Duration(double seconds) =>
        seconds < 120 ? $"{Text(seconds, "0.#")} seconds" : $"{Text(seconds / 60, "0")} minutes";

    private static string Text(IFormattable value, string format = "yyyy-MM-dd") =>
        value.ToString(format, CultureInfo.InvariantCulture);
}
