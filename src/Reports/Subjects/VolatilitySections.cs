using MarketMicro.Volatility;
using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Volatility by day and by interval, its forecast, and how symbols move together.</summary>
internal static class VolatilitySections
{
    private const double JumpSignificance = 0.001;

    public static Section? Daily(List<DailyVolatility> days) => EstimateSections.Of(
        days, null, "Volatility",
        "The standard deviation of the return from a day's first trade to its last, not annualised. It comes from "
        + "every trade, with the bounce between bid and ask taken out. Beside it are the plain estimate from returns "
        + "over a grid of intervals, and that without jumps.",
        new Quantity<DailyVolatility>("volatility", "%", day => Reading.Of(day.Volatility).InPercent())
        {
            // Zero returns put only the test for jumps in doubt.
            Sample = day =>
                new(day.Symbol, day.Count, day.Status == VolatilityStatuses.ManyZeros ? Statuses.Ok : day.Status)
                {
                    Time = day.Date,
                },
            Beside =
            [
                ("On the grid", day => Reading.Of(Percent(day.RealizedVariance))),
                ("On the grid, without jumps", day => Reading.Of(Percent(day.BipowerVariation))),
            ],
            Remark = Jumps,
            Row = day => new
            {
                day.Symbol,
                day.Date,
                Trades = day.Count,
                VolatilityPercent = 100 * day.Volatility,
                day.Interval,
                GridPercent = Percent(day.RealizedVariance),
                WithoutJumpsPercent = Percent(day.BipowerVariation),
                day.JumpPValue,
                day.Status,
            },
        });

    public static Section? Signatures(List<VolatilitySignature> points) => points.Count == 0 ? null : new(
        "Volatility signature",
        "A day's volatility as measured from returns over each interval: the root of the days' mean variance. Without "
        + "noise the line would be flat. The bounce between bid and ask lifts its left end, and prices that adjust "
        + "slowly lower it.",
        Section.Largest(
            points.GroupBy(point => point.Symbol), Fall, "symbol",
            symbol => [DrawSignature(symbol.Key, [.. symbol])], "whose signatures fall the most"));

    public static Section? Forecasts(List<VolatilityForecast> forecasts) => EstimateSections.Of(
        forecasts, null, "Volatility forecast",
        "The volatility to expect on the next trading day, from that of the last day, week and month. The interval "
        + "should hold that day's measured volatility on 19 days in 20.",
        new Quantity<VolatilityForecast>(
            "next day's volatility", "%", one => Reading.Between(one.Volatility, one.Lower, one.Upper).InPercent())
        {
            Kind = "volatility",
            Sample = one => new(one.Symbol, one.Days, one.Status) { Time = one.Date },
            Period = "forecast",
            Sizes = "days",
            Remark = shown => shown is [{ Volatility: not null, Date: { } last } one]
                ? $"It rests on {Words.Count(one.Days, "day")} up to {Phrases.Day(last)}."
                : null,
            Row = one => new
            {
                one.Symbol,
                LastDay = one.Date,
                one.Days,
                VolatilityPercent = 100 * one.Volatility,
                LowerPercent = 100 * one.Lower,
                UpperPercent = 100 * one.Upper,
                one.RSquared,
                one.Status,
            },
        });

    public static Section? Covariances(List<DailyCovariance> days) => EstimateSections.Of(
        days, null, "Prices that move together",
        "The correlation of two symbols' returns within a day: 1 if they move as one, and 0 if they are unrelated. "
        + "Beta is how far the first moves with a move of the second.",
        new Quantity<DailyCovariance>("correlation", "", day => Reading.Of(day.Correlation))
        {
            Kind = "correlation and beta",
            Sample = day => new(day.Symbol, day.Count + day.ReferenceCount, day.Status)
            {
                Name = $"{day.Symbol} and {day.Reference}",
                Time = day.Date,
            },
            Noun = "pair",
            Beside = [("Beta", day => Reading.Of(day.Beta))],
            Remark = shown => shown is [{ LeadSeconds: { } lead and not 0 } day]
                ? $"{day.Symbol} moves {Phrases.Length(Math.Abs(lead))} {(lead > 0 ? "before" : "after")} "
                + $"{day.Reference}."
                : null,
            Row = day => new
            {
                day.Symbol,
                day.Reference,
                day.Date,
                day.Correlation,
                day.Beta,
                day.Covariance,
                StandardError = day.CovarianceError,
                day.LeadSeconds,
                day.Status,
            },
        });

    private static double? Percent(double? variance) => (100 * Math.Sqrt(variance ?? double.NaN)).OrNull();

    private static string? Jumps(List<DailyVolatility> days)
    {
        List<DailyVolatility> tested = days.FindAll(day => day is { JumpPValue: not null, Status: Statuses.Ok });
        return tested.Count < 2 ? null : Words.Of($"At a level of {Words.Percent(JumpSignificance)}, a test finds ")
            + Words.Of($"jumps in {tested.Count(day => day.JumpPValue <= JumpSignificance):N0} of the ")
            + Words.Of($"{tested.Count:N0} results whose status is OK.");
    }

    private static double Fall(IEnumerable<VolatilitySignature> points) =>
        Means(WholeDays(points)) is [var first, .., var last]
            ? first.VolatilityPercent - last.VolatilityPercent
            : double.NegativeInfinity;

    /// <summary>A mean over other days at each interval would show the days' differences as the intervals'.</summary>
    private static List<VolatilitySignature> WholeDays(IEnumerable<VolatilitySignature> points)
    {
        List<VolatilitySignature> known = [.. points.Where(point => point.RealizedVariance is not null)];
        int intervals = known.DistinctBy(point => point.Interval).Count();
        return [.. known.GroupBy(point => point.Date)
            .Where(day => day.DistinctBy(point => point.Interval).Count() == intervals).SelectMany(day => day)];
    }

    private static List<Mean> Means(List<VolatilitySignature> points) =>
        [.. points.GroupBy(point => point.Interval).OrderBy(one => one.Key).Select(one => new Mean(
            Phrases.Length(one.Key.TotalSeconds),
            Percent(one.Average(point => point.RealizedVariance)) ?? double.NaN,
            one.Select(point => point.Status).FirstOrDefault(status => status != Statuses.Ok, Statuses.Ok)))];

    private static Figure DrawSignature(string? symbol, List<VolatilitySignature> points)
    {
        List<VolatilitySignature> whole = WholeDays(points);
        if (whole.Count == 0)
        {
            return new Figure(Words.Titled(symbol, "no day has a whole signature."), null, Table.Of(points));
        }

        List<Mean> means = Means(whole);
        double[] places = Categories.Places(means.Count);
        double[] values = means.Values(mean => mean.VolatilityPercent);
        Scale axis = Categories.Axis(means.Select(mean => mean.Interval));
        axis.Title = "Interval of the returns";
        var chart = new Chart(Words.Titled(symbol, "volatility signature"), axis);
        chart.Panel("Volatility (%)", 220).Baseline(axis)
            .Line(null, Palette.Blue, places, values, 2).Dots(null, Palette.Blue, MarkerType.Circle, places, values);

        string found = $"{Phrases.Over(whole.Select(point => point.Date))}, returns of {means[0].Interval} give a "
            + $"volatility of {Reading.Text(values[0], "%")}, and returns of {means[^1].Interval} give "
            + $"{Reading.Text(values[^1], "%")}.";
        int others = points.Select(point => point.Date).Except(whole.Select(point => point.Date)).Count();
        string? omitted = others == 0 ? null : $"That leaves out {Words.Count(others, "day")} without all intervals.";
        string? doubts = Phrases.Doubts(means.Select(mean => mean.Status), "interval");
        return new Figure(Phrases.Join(Words.Titled(symbol, found), omitted, doubts), chart, Table.Of(means))
        {
            Symbol = symbol,
        };
    }

    /// <summary>The root of the days' mean variance at one interval.</summary>
    private sealed record Mean(string Interval, double VolatilityPercent, string Status);
}
