namespace MarketMicro.Reports;

/// <summary>What is usual at each time of day.</summary>
internal static class PatternSections
{
    public static Section? Patterns(List<IntradayPattern> bins) => bins.Count == 0 ? null : new(
        "Through the day",
        "How trading differs by the time of day. Dots are the values of each interval and lines are smoothed. A "
        + "volatility factor of 2 means price changes twice as large as usual, not counting jumps.",
        Section.Largest(
            bins.GroupBy(bin => bin.Symbol), symbol => symbol.Sum(bin => bin.Count), "symbol",
            symbol => [DrawPattern([.. symbol.OrderBy(bin => bin.TimeOfDay)])]));

    private static Figure DrawPattern(List<IntradayPattern> bins)
    {
        double[] hours = bins.Values(bin => bin.TimeOfDay.TotalHours);
        var chart = new Chart(Words.Titled(bins[0].Symbol, "patterns of the day"), Scale.Hours(hours));
        Draw("Volatility factor", bin => bin.VolatilityFactor, bin => bin.RawVolatilityFactor);
        Draw("Between trades (s)", bin => bin.DurationSeconds, bin => bin.RawDurationSeconds);
        Draw("Typical size", bin => Math.Exp(bin.LogSize ?? double.NaN), bin => Math.Exp(bin.RawLogSize ?? double.NaN));
        return new Figure(
            bins.MaxBy(bin => bin.VolatilityFactor) is { VolatilityFactor: { } factor } peak
                ? Words.Titled(
                    peak.Symbol,
                    Words.Of($@"smoothed volatility is highest in the interval from {peak.TimeOfDay:hh\:mm}, at ")
                    + Words.Of($"{factor:0.0} times that of the whole day.")).Then(Phrases.Doubt(peak.Status))
                : Words.Titled(bins[0].Symbol, "the pattern of volatility could not be measured.")
                    .Then(Phrases.Doubt(bins[0].Status)),
            chart,
            Table.Of(bins.Select(bin => new
            {
                bin.TimeOfDay,
                bin.Count,
                bin.VolatilityFactor,
                bin.DurationSeconds,
                bin.LogSize,
                bin.LogValue,
                bin.Status,
            })))
        {
            Symbol = bins[0].Symbol,
        };

        void Draw(string title, Func<IntradayPattern, double?> smooth, Func<IntradayPattern, double?> raw)
        {
            if (bins.Values(smooth).Known().Any())
            {
                chart.Panel(title, 130).Dots(null, Palette.Grey, OxyPlot.MarkerType.Circle, hours, bins.Values(raw), 2)
                    .Line(null, Palette.Blue, hours, bins.Values(smooth), 2);
            }
        }
    }
}
