namespace MarketMicro.Reports;

/// <summary>Trades in figures, what cleaning removed, and how a trained signer did.</summary>
internal static class SummarySections
{
    private const int MostSymbols = 8;

    public static Section? Trades(List<TradeSummary> summaries) => summaries.Count == 0 ? null : new(
        "Trades in figures",
        "A mean far above its median says that a few large trades, or long waits, weigh heavily. Returns run from "
        + "trade to trade within a day.",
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
            Level = ("Guessing", 50),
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
        List<TradeSummary> shown = [.. ranked.Take(MostSymbols)];
        var chart = new Chart("Trades in figures", Categories.Axis(shown.Select(one => one.Symbol ?? "")));
        chart.Panel("Trades", 130).Bars(("Trades", Palette.Green, shown.Select(one => (double?)one.Count)));
        string? mean = "Mean";
        string? median = "Median";
        Compare("Size", one => one.MeanSize, one => one.MedianSize);
        Compare("Between trades (s)", one => one.MeanDuration, one => one.MedianDuration);

        long total = ranked.Sum(one => (long)one.Count);
        TradeSummary first = ranked[0];
        string found = ranked.Count == 1
            ? Words.Titled(
                first.Symbol,
                $"{Words.Count(total, "trade")} at a mean price of {Words.Number(first.MeanPrice, 6)}"
                + (first.MedianSize is { } size ? $" and a median size of {Words.Number(size)}." : "."))
            : $"{Words.Count(total, "trade")} in {Words.Count(ranked.Count, "summary", "summaries")}. The largest"
            + $"{(first.Symbol is null ? "" : $", that of {first.Symbol},")} has {Words.Count(first.Count, "trade")}, "
            + $"or {Words.Percent((double)first.Count / total)}.";
        string? picked = Phrases.Picked(MostSymbols, ranked.Count, "with the most trades");
        bool isOneNumber = ranked is [{ MeanSize: null, MeanDuration: null }];
        return new Figure(Phrases.Join(found, picked), isOneNumber ? null : chart, Table.Of(ranked.Select(one => new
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

        void Compare(string title, Func<TradeSummary, double?> means, Func<TradeSummary, double?> medians)
        {
            if (shown.Exists(one => means(one) is not null))
            {
                chart.Panel(title, 130)
                    .Bars((mean!, Palette.Sky, shown.Select(means)), (median!, Palette.Blue, shown.Select(medians)));

                // The legend names the two colours once.
                mean = median = null;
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
