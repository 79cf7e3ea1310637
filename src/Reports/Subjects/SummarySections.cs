using OxyPlot;

namespace MarketMicro.Reports;

/// <summary>Trades in figures, what cleaning removed, and how a trained signer did.</summary>
internal static class SummarySections
{
    private const int MostSymbols = 8;

    public static Section? Trades(List<TradeSummary> summaries) => summaries.Count == 0 ? null : new(
        "Trades in figures",
        "A mean far above its median says that a few large trades, or long waits between trades, weigh heavily. The "
        + "table's volatility is that from one trade to the next.",
        [DrawTrades([.. summaries.OrderByDescending(summary => summary.Count)])]);

    public static Section? CleanedTrades(List<CleaningReport> reports) => Cleaned(
        reports, "trade", report => report.Count,
        ("Outside the session", report => report.OutsideSession),
        ("Correction", report => report.Correction),
        ("Opening auction", report => report.OpeningAuction),
        ("Sale condition", report => report.SaleCondition),
        ("Reversal", report => report.Reversal));

    public static Section? CleanedQuotes(List<QuoteCleaningReport> reports) => Cleaned(
        reports, "quote", report => report.Count,
        ("Outside the session", report => report.OutsideSession),
        ("One-sided", report => report.OneSided),
        ("Crossed", report => report.Crossed),
        ("Wide", report => report.Wide),
        ("Outlier", report => report.Outlier));

    public static Section? Signers(List<SignModel> models) => EstimateSections.Of(
        models, null, "Trained signers",
        "The share of right signs on the last trades, which the trial did not train on. A causal signer sees no "
        + "later trade.",
        new Quantity<SignModel>("trial's accuracy", "%", model => Reading.Of(model.Accuracy).InPercent())
        {
            Kind = "right signs",
            Sample = model => new(null, model.Count, model.Status) { Name = Path.GetFileName(model.Path) },
            Noun = "model",
            Period = "run",
            Levels = [("Guessing", 50)],
            Beside =
            [
                ("Before training", model => Reading.Of(model.DefaultAccuracy).InPercent()),
                ("Tick rule", model => Reading.Of(model.TickAccuracy).InPercent()),
                ("Causal trial", model => Reading.Of(model.CausalAccuracy).InPercent()),
                ("Causal, before training", model => Reading.Of(model.DefaultCausalAccuracy).InPercent()),
            ],
            Remark = shown => shown is [var model]
                ? $"Before training it was {Words.Percent(model.DefaultAccuracy)}, on the same "
                + $"{Words.Count(model.TestCount, "trade")}."
                : null,
            Row = model => new
            {
                Model = Path.GetFileName(model.Path),
                model.TestCount,
                model.Accuracy,
                model.DefaultAccuracy,
                model.TickAccuracy,
                model.Adapted,
                model.CausalAccuracy,
                model.CausalAdapted,
                model.Status,
            },
        });

    private static Figure DrawTrades(List<TradeSummary> ranked)
    {
        long total = ranked.Sum(one => (long)one.Count);
        TradeSummary first = ranked[0];
        string parts = ranked.DistinctBy(one => one.Symbol).Count() == ranked.Count
            ? Words.Count(ranked.Count, "symbol")
            : Words.Count(ranked.Count, "summary", "summaries");
        string found = ranked.Count == 1
            ? Words.Titled(
                first.Symbol,
                $"{Words.Count(total, "trade")} at an unweighted mean price of {Words.Number(first.MeanPrice, 6)}"
                + (first.MedianSize is { } size ? $" and a median size of {Words.Number(size)}." : "."))
            : $"{Words.Count(total, "trade")} in {parts}. The largest"
            + $"{(first.Symbol is null ? "" : $", {first.Symbol},")} has {Words.Count(first.Count, "trade")}, "
            + $"or {Words.Percent((double)first.Count / total)}.";
        string? picked = Phrases.Picked(MostSymbols, ranked.Count, "symbol", "with the most trades");
        Chart? chart = ranked is [{ MeanSize: null, MeanDuration: null }]
            ? null
            : TradesChart([.. ranked.Take(MostSymbols)]);
        return new Figure(Phrases.Join(found, picked), chart, Table.Of(ranked.Select(one => new
        {
            one.Symbol,
            one.Days,
            Trades = one.Count,
            one.MeanPrice,
            one.Volume,
            one.MedianSize,
            MedianWaitSeconds = one.MedianDuration,
            one.VolatilityBps,
            one.BuyShare,
            one.Status,
        })));
    }

    private static Chart TradesChart(List<TradeSummary> summaries)
    {
        Scale axis = Categories.Axis(summaries.Select(one => one.Symbol ?? ""));
        double[] places = Categories.Places(summaries.Count);
        var chart = new Chart("Trades in figures", axis);
        if (summaries.Count > 1)
        {
            chart.Panel("Trades", 180).Bars(("Trades", Palette.Green, summaries.Select(one => (double?)one.Count)));
        }

        Compare("size", "Size", Palette.Blue, one => one.MeanSize, one => one.MedianSize);
        Compare("wait", "Wait (s)", Palette.Vermilion, one => one.MeanDuration, one => one.MedianDuration);
        return chart;

        void Compare(
            string name, string title, OxyColor color, Func<TradeSummary, double?> mean,
            Func<TradeSummary, double?> median)
        {
            if (summaries.Exists(one => mean(one) is not null))
            {
                chart.Panel(title, 130).Baseline(axis)
                    .Dots($"Mean {name}", color, MarkerType.Circle, places, summaries.Values(mean), 4.5)
                    .Dots($"Median {name}", color, MarkerType.Triangle, places, summaries.Values(median), 4.5);
            }
        }
    }

    private static Section? Cleaned<T>(
        List<T> reports, string noun, Func<T, long> count, params (string Name, Func<T, long> Removed)[] rules)
    {
        if (reports.Count == 0)
        {
            return null;
        }

        var removed = rules.Select(rule => new { Rule = rule.Name, Removed = reports.Sum(rule.Removed) }).ToList();
        var chart = new Chart($"Removed {noun}s by rule", Categories.Axis(removed.Select(rule => rule.Rule)));
        chart.Panel($"Removed {noun}s", 200)
            .Bars(("Removed", Palette.Vermilion, removed.Select(rule => (double?)rule.Removed)));
        string found = Words.Of(
            $"Cleaning removed {removed.Sum(rule => rule.Removed):N0} of {Words.Count(reports.Sum(count), noun)}.");
        return new Section(
            $"Cleaning of {noun}s", $"A {noun} counts under the first rule that it breaks.",
            [new Figure(found, chart, Table.Of(removed))]);
    }
}
