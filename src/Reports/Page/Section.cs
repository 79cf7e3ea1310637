namespace MarketMicro.Reports;

/// <summary>The figures of one analysis, which are made only as they are read.</summary>
/// <param name="Explanation">What a reader without the manual needs to know.</param>
internal sealed record Section(string Heading, string Explanation, IEnumerable<Figure> Figures)
{
    /// <summary>More charts of one kind would not be read.</summary>
    public const int MostSubjects = 6;

    /// <summary>Figures for the largest of some symbols or members, and a line on those left out.</summary>
    public static IEnumerable<Figure> Largest<T>(
        IEnumerable<T> subjects, Func<T, double> size, string noun, Func<T, IEnumerable<Figure>> draw)
    {
        List<T> ranked = [.. subjects.OrderByDescending(size)];
        IEnumerable<Figure> figures = ranked.Take(MostSubjects).SelectMany(draw);
        return ranked.Count <= MostSubjects ? figures : figures.Append(new Figure(
            $"These are the {MostSubjects} most active of {Words.Count(ranked.Count, noun)}. Filter the input to see "
            + "others.",
            null, new Table([], 0)));
    }
}
