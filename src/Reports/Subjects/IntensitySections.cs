using MarketMicro.Intensity;
using MarketMicro.Tapes;
using MathNet.Numerics.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace MarketMicro.Reports;

/// <summary>The rate of trading over time, and the forecast of the next wait.</summary>
internal static class IntensitySections
{
    private const string Rate = nameof(TradeIntensity.Intensity);
    private const string Lower = nameof(TradeIntensity.LowerWait);
    private const string Upper = nameof(TradeIntensity.UpperWait);
    private const string Rule = "that rest on the most waits";
    private const int MostIntervals = 12;

    public static bool IsFiltered(Tape tape) => tape.Find(Rate) is not null && tape.Find(Upper) is not null;

    public static Section? OverTime(List<Series> symbols) => symbols.Count == 0 ? null : new(
        "Trading intensity",
        "Intensity is the current rate of trading, estimated from the latest waits. The fills of one order count as "
        + "one arrival. Each wait was predicted to fall in the shaded interval: one above it is an unusual silence, "
        + "and one below it an unusually quick order.",
        Section.Largest(symbols, trades => trades.Count, "symbol", trades => [DrawRate(trades)]));

    public static Section? NextWait(List<TradeIntensity> results) => results.Count == 0 ? null : new(
        "The wait for the next trade",
        "The forecast after each symbol's last trade, in seconds of trading. Omega is how much of its memory the "
        + "estimate keeps from trade to trade: 1 is a constant rate, and a small p-value says that the rate is not "
        + "constant.",
        DrawForecasts([.. results.OrderByDescending(result => result.Count)]));

    private static Figure DrawRate(Series trades)
    {
        (double[] places, Func<Axis> axis) = Timeline.Of(trades);
        double[] waits = trades.Values("Duration");
        double[] lower = trades.Values(Lower);
        double[] upper = trades.Values(Upper);
        double[] judged = waits.Only(i => waits[i] > 0 && upper[i] > 0);
        var chart = new Chart(Words.Titled(trades.Symbol, "intensity and waits"), axis());
        chart.Panel("Rate a second", 170, logarithmic: true)
            .Line("Intensity", Palette.Blue, places, trades.Values(Rate), 1);
        chart.Panel("Wait (s)", 220, logarithmic: true)
            .Band("Predicted interval", Palette.Sky, places, lower, upper)
            .MeanLine(trades.Count > Thinning.Buckets ? "Mean wait" : "Wait", Palette.Ink, places, judged)
            .Dots(
                "Longer than predicted", Palette.Vermilion, MarkerType.Diamond, places,
                judged.Only(i => waits[i] > upper[i]), 2.2);

        int count = judged.Known().Count();
        string Share(Func<int, bool> holds) => Words.Percent((double)judged.Only(holds).Known().Count() / count);

        return new Figure(
            Words.Titled(
                trades.Symbol,
                count == 0 ? "there are too few trades to predict a wait."
                    : $"{Share(i => waits[i] >= lower[i] && waits[i] <= upper[i])} of {Words.Count(count, "wait")} "
                        + $"fell inside their predicted interval, {Share(i => waits[i] > upper[i])} above it and "
                        + $"{Share(i => waits[i] < lower[i])} below."),
            chart,
            Table.Of(trades.Days().Select(day => new
            {
                day.Date,
                Trades = day.Count,
                LowestIntensity = day.Values(Rate).Known().Minimum(),
                MedianIntensity = day.Values(Rate).Known().Median(),
                HighestIntensity = day.Values(Rate).Known().Maximum(),
                LongestWaitSeconds = day.Values("Duration").Known().Maximum(),
            })))
        {
            Symbol = trades.Symbol,
        };
    }

    private static IEnumerable<Figure> DrawForecasts(List<TradeIntensity> results)
    {
        List<TradeIntensity> forecasts =
            results.FindAll(result => result is { LowerWait: > 0, UpperWait: > 0, Omega: > 0 });
        List<TradeIntensity> fitted = [.. forecasts.Take(MostIntervals)];
        var intervals = new Chart(
            "Prediction interval of the next wait",
            Scale.Categories([.. fitted.Select(result => result.Symbol ?? "")]));
        double half = Math.Min(0.2, 0.04 * fitted.Count);
        intervals.Panel("Wait (s)", 220, logarithmic: true)
            .Boxes(
                "Prediction interval", Palette.Sky,
                fitted.Select((result, i) => (i - half, i + half, result.LowerWait!.Value, result.UpperWait!.Value)))
            .Dots(
                "Median", Palette.Ink, MarkerType.Diamond, [.. fitted.Select((_, i) => (double)i)],
                fitted.Values(result => result.MedianWait), 4);
        yield return new Figure(
            fitted is [var first, ..]
                ? Forecast(first).Then(Phrases.Picked(fitted.Count, forecasts.Count, "forecast", Rule))
                : "No symbol has a forecast. The status says why.",
            fitted.Count > 0 ? intervals : null,
            Table.Of(results.Select(result => new
            {
                result.Symbol,
                Waits = result.Count,
                result.MeanDuration,
                result.Omega,
                result.PValue,
                result.Intensity,
                result.Unit,
                result.LowerWait,
                result.MedianWait,
                result.UpperWait,
                result.Status,
            })));

        if (fitted.Count > 0)
        {
            yield return DrawHazards([.. fitted.Take(Section.MostSubjects)], forecasts.Count);
        }
    }

    private static string Forecast(TradeIntensity result) =>
        Words.Titled(
            result.Symbol,
            (result.Elapsed > 0 ? $"after {Words.Number(result.Elapsed)} s of silence, " : "")
            + $"the next trade has an even chance of coming within {Words.Number(result.MedianWait ?? 0, 2)} s. A "
            + $"wait of over {Words.Number(result.UpperWait!.Value, 2)} s would be unusual.")
        .Then(
            Phrases.Doubt(result.Status),
            result is { Moments: 0, Unit: "Stamps" }
                ? "So wide an interval comes from a low omega. If the fills of one order have stamps of their own, "
                    + "measure again without -Resolution."
                : null);

    private static Figure DrawHazards(List<TradeIntensity> results, int forecasts)
    {
        static RateBelief After(TradeIntensity result, double seconds) =>
            new RateBelief(result.Alpha ?? double.NaN, result.Beta ?? double.NaN).Predict(result.Omega!.Value)
                .Wait(seconds);

        // Under a heavy tail the interval can reach far beyond any wait that will be seen.
        double longest = 2 * results.Max(result =>
            result.Elapsed + Math.Min(result.UpperWait!.Value, 10 * result.MeanDuration ?? double.MaxValue));
        double[] waits = [.. Enumerable.Range(0, 101).Select(step => longest * step / 100)];
        var chart = new Chart(
            "Hazard of a trade during a silence", new LinearAxis { Title = "Seconds since the last trade" });
        Panel hazard = chart.Panel("Rate a second", 180, logarithmic: results.Count > 1);
        Panel? rest = results.Exists(result => result.Moments > 0)
            ? chart.Panel("Mean wait to come (s)", 180, logarithmic: results.Count > 1)
            : null;
        foreach ((int index, TradeIntensity result) in results.Index())
        {
            hazard.Line(
                result.Symbol, Palette.Of(index), waits, waits.Values(wait => After(result, wait).Intensity), 2,
                dashed: index > 2);
            rest?.Line(
                null, Palette.Of(index), waits, waits.Values(wait => After(result, wait).MeanWait), 2,
                dashed: index > 2);
        }

        return new Figure(
            Words.Titled(
                results[0].Symbol,
                "the rate at which the model expects a trade falls from "
                + $"{Words.Number(After(results[0], 0).Intensity, 3)} a second to "
                + $"{Words.Number(After(results[0], longest).Intensity, 3)} in {Words.Number(longest, 2)} s of "
                + "silence, which suggests a slower market.")
            .Then(Phrases.Picked(results.Count, forecasts, "forecast", Rule)),
            chart,
            Table.Of(
                from result in results
                from wait in (double[])[0, longest / 2, longest]
                let belief = After(result, wait)
                select new
                {
                    result.Symbol,
                    SilenceSeconds = wait,
                    Hazard = belief.Intensity,
                    MeanWaitToComeSeconds = belief.MeanWait,
                }));
    }
}
