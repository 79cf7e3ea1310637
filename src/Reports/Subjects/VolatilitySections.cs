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
            Sample = day => new(day.Symbol, day.Count, day.Status) { Time = day.Date },
            Beside =
            [
                ("On the grid", day => Reading.Of(Percent(day.RealizedVariance))),
                ("On the grid, without jumps", day => Reading.Of(Percent(day.BipowerVariation))),
            ],
            Remark = shown => shown.Count(day => day.JumpPValue is not null) is > 1 and var tested
                ? Words.Of($"The test for jumps rejects at {Words.Percent(JumpSignificance)} on ")
                + Words.Of($"{shown.Count(day => day.JumpPValue <= JumpSignificance):N0} of {tested:N0} days tested.")
                : null,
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
        "A day's volatility as measured from returns over each interval. Without noise the line would be flat. The "
        + "bounce between bid and ask lifts its left end, and prices that adjust slowly lower it.",
        Section.Largest(
            points.GroupBy(point => point.Symbol), symbol => symbol.DistinctBy(point => point.Date).Count(), "symbol",
            symbol => [DrawSignature(symbol.Key, [.. symbol])], "with the most days (the first, among equals)"));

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

    private static Figure DrawSignature(string? symbol, List<VolatilitySignature> points)
    {
        // A mean over other days at each interval would show the days' differences as the intervals'.
        List<VolatilitySignature> known = points.FindAll(point => point.RealizedVariance is not null);
        int intervals = known.DistinctBy(point => point.Interval).Count();
        var whole = known.GroupBy(point => point.Date)
            .Where(day => day.DistinctBy(point => point.Interval).Count() == intervals).ToList();
        if (whole.Count == 0)
        {
            return new Figure(Words.Titled(symbol, "no day has a whole signature."), null, Table.Of(points));
        }

        var byInterval = whole.SelectMany(day => day).GroupBy(point => point.Interval).OrderBy(one => one.Key);
        var means = byInterval.Select(one => new
        {
            Interval = Phrases.Length(one.Key.TotalSeconds),
            VolatilityPercent = Percent(one.Average(point => point.RealizedVariance)) ?? double.NaN,
            Status = one.Select(point => point.Status).FirstOrDefault(status => status != Statuses.Ok),
        }).ToList();
        double[] places = Categories.Places(means.Count);
        double[] values = means.Values(mean => mean.VolatilityPercent);
        var chart = new Chart(
            Words.Titled(symbol, "volatility by the interval of its returns"),
            Categories.Axis(means.Select(mean => mean.Interval)));
        chart.Panel("Volatility (%)", 220).Baseline(places[0], places[^1])
            .Line(null, Palette.Blue, places, values, 2).Dots(null, Palette.Blue, MarkerType.Circle, places, values);

        int others = points.DistinctBy(point => point.Date).Count() - whole.Count;
        string found = $"over {Words.Count(whole.Count, "day")}, returns of {means[0].Interval} give a volatility of "
            + $"{Reading.Text(values[0], "%")}, and returns of {means[^1].Interval} give "
            + $"{Reading.Text(values[^1], "%")}.";
        string? omitted = others == 0 ? null : $"That leaves out {Words.Count(others, "day")} without all intervals.";
        return new Figure(Phrases.Join(Words.Titled(symbol, found), omitted), chart, Table.Of(means))
        {
            Symbol = symbol,
        };
    }
}
