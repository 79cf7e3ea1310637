using MathNet.Numerics.Statistics;

namespace MarketMicro.Reports;

/// <summary>How long each level of the spread stands.</summary>
internal static class DurationSections
{
    public static Section? Spells(List<SpreadDuration> spells) => spells.Count == 0 ? null : new(
        "Durations of the spread",
        "How often the spread came to each level, and for how many seconds it then stood. An adjusted duration is a "
        + "multiple of the mean at that time of day.",
        Section.Largest(
            spells.GroupBy(spell => spell.Symbol), symbol => symbol.Count(), "symbol",
            symbol => [Draw(symbol.Key, [.. symbol])], "with the most durations"));

    private static Figure Draw(string? symbol, List<SpreadDuration> spells)
    {
        var levels = spells.GroupBy(spell => spell.Spread).Select(level => new
        {
            Spread = level.Key,
            Count = level.Count(),
            MeanSeconds = level.Average(spell => spell.Duration),
            MedianSeconds = level.Select(spell => spell.Duration).Median(),
            MeanAdjusted = level.Average(spell => spell.AdjustedDuration),
        }).OrderByDescending(level => level.Count).ToList();
        var shown = levels.Take(Categories.Most).OrderBy(level => level.Spread).ToList();
        Scale axis = Categories.Axis(shown.Select(level => Words.Number(level.Spread, 6)));
        axis.Title = "Spread";
        var chart = new Chart(Words.Titled(symbol, "durations by spread"), axis);
        chart.Panel("Durations", 130).Bars(("Durations", Palette.Grey, shown.Select(level => (double?)level.Count)));
        chart.Panel("Mean (s)", 130).Bars(("Mean (s)", Palette.Blue, shown.Select(one => (double?)one.MeanSeconds)));
        string found = $"the commonest spread is {Words.Number(levels[0].Spread, 6)}, in "
            + $"{Words.Percent((double)levels[0].Count / spells.Count)} of {Words.Count(spells.Count, "duration")}. It "
            + $"stands for {Phrases.Length(levels[0].MeanSeconds)} on average.";
        string? picked = Phrases.Picked(Categories.Most, levels.Count, "level", "that are commonest");
        return new Figure(Words.Titled(symbol, found).Then(picked), chart, Table.Of(levels)) { Symbol = symbol };
    }
}
